package io.snstream.ingest.sheet;

import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.input.BadInputException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An OpenDocument spreadsheet, streamed through Aalto's XML parser. The format packs equal rows and cells into one with
 * a count of repeats, often a million of them. Those that are empty are skipped here and never unpacked.
 */
final class OdsWorkbook implements Workbook {

    static final String CONTENT = "content.xml";

    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

    private final List<String> names = new ArrayList<>();
    private final XMLStreamReader xml;
    private int nextSheet;

    private OdsWorkbook(ZipParts parts) throws XMLStreamException {
        XMLStreamReader tables = parts.xml(CONTENT);
        while (advanceToTable(tables)) {
            names.add(requireNonNullElse(tables.getAttributeValue(TABLE, "name"), ""));
        }
        xml = parts.xml(CONTENT);
    }

    static Workbook of(ZipParts parts) throws XMLStreamException {
        return new OdsWorkbook(parts);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Sheet sheet(int index) throws XMLStreamException {
        for (; nextSheet <= index; nextSheet++) {
            advanceToTable(xml);
        }
        SheetRows rows = SheetRows.ofSheet(names.get(index));
        List<MergedRange> merged = new ArrayList<>();
        long number = 1;
        while (!ends(xml.next(), "table")) {
            if (xml.isStartElement() && xml.getLocalName().equals("table-row")) {
                int repeats = count("number-rows-repeated");
                readRow(rows, number, repeats, merged);
                number += repeats;
            }
        }
        merged.forEach(range -> rows.merge(range.firstRow, range.lastRow, range.firstColumn, range.lastColumn));
        return rows.sheet("ods", names.get(index));
    }

    private static boolean advanceToTable(XMLStreamReader reader) throws XMLStreamException {
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamConstants.START_ELEMENT
                    && reader.getLocalName().equals("table")
                    && TABLE.equals(reader.getNamespaceURI())) {
                return true;
            }
        }
        return false;
    }

    private void readRow(SheetRows rows, long number, int rowRepeats, List<MergedRange> merged)
            throws XMLStreamException {
        long column = 0;
        while (!ends(xml.next(), "table-row")) {
            if (xml.isStartElement()) {
                int repeats = count("number-columns-repeated");
                int height = count("number-rows-spanned");
                int width = Math.min(Sheet.MAX_COLUMNS, count("number-columns-spanned"));
                SheetCell cell = readCell();
                for (long i = 0; i < (long) repeats * rowRepeats && !cell.text().isEmpty(); i++) {
                    rows.put(number + i / repeats, column + i % repeats, cell);
                }
                if ((height > 1 || width > 1) && !cell.text().isEmpty()) {
                    merged.add(new MergedRange(number, number + height - 1, (int) column, (int) column + width - 1));
                }
                column += repeats;
            }
        }
    }

    private SheetCell readCell() throws XMLStreamException {
        boolean covered = xml.getLocalName().equals("covered-table-cell");
        String type = requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
        String value = xml.getAttributeValue(
                OFFICE, type.equals("date") || type.equals("boolean") ? type + "-value" : "value");
        String text = readText();
        if (covered || value == null || text.startsWith("#") || text.startsWith("Err:")) {
            return SheetCell.of(covered ? "" : text);
        }
        return switch (type) {
            case "float", "currency" -> SheetCell.of(Double.parseDouble(value));
            case "percentage" -> SheetCell.percent(Double.parseDouble(value));
            case "date", "boolean" -> SheetCell.of(value);
            default -> SheetCell.of(text);
        };
    }

    /** A cell's own paragraphs, without its comments and drawings. */
    private String readText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inParagraph = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                inParagraph = depth == 1 ? name.equals("p") : inParagraph;
                text.append(inParagraph && name.matches("p|s|tab|line-break") ? " " : "");
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (inParagraph && depth > 1 && xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return text.toString().strip();
    }

    private boolean ends(int event, String element) {
        return event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(element);
    }

    private int count(String attribute) {
        int count = Integer.parseInt(requireNonNullElse(xml.getAttributeValue(TABLE, attribute), "1"));
        if (count < 1) {
            throw new BadInputException(null, "this is a damaged workbook: its " + attribute + " is " + count);
        }
        return count;
    }

    private record MergedRange(long firstRow, long lastRow, int firstColumn, int lastColumn) {}
}
