package io.snstream.ingest.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** An xlsx file, transitional or strict, read by fastexcel. */
final class XlsxWorkbook implements Workbook {

    private static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String TRANSITIONAL_LINKS =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern ISO_DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=)[\"']d[\"']");

    private final ZipParts parts;
    private final ReadableWorkbook workbook;
    private final List<org.dhatim.fastexcel.reader.Sheet> sheets;
    private final Map<String, String> partsById = new HashMap<>();

    private XlsxWorkbook(ZipParts parts) throws IOException, XMLStreamException {
        this.parts = parts;
        workbook = new ReadableWorkbook(
                new ByteArrayInputStream(parts.zipped(XlsxWorkbook::transitional)),
                new ReadingOptions(parts.has("xl/styles.xml"), true));
        sheets = workbook.getSheets().toList();
        for (String name : parts.names()) {
            if (name.matches("(?i)xl/_rels/workbook[^/]*\\.rels")) {
                parts.forEach(name, "Relationship", link -> {
                    String target = link.getAttributeValue(null, "Target");
                    partsById.put(
                            link.getAttributeValue(null, "Id"),
                            target.startsWith("/") ? target.substring(1) : "xl/" + target);
                });
            }
        }
    }

    static Workbook of(ZipParts parts) throws IOException, XMLStreamException {
        return new XlsxWorkbook(parts);
    }

    /** fastexcel knows neither the strict namespace of links nor cells of type date, which become text. */
    private static byte[] transitional(byte[] part) {
        String xml = new String(part, ISO_8859_1).replace(STRICT_LINKS, TRANSITIONAL_LINKS);
        boolean dates = xml.contains("t=\"d\"") || xml.contains("t='d'");
        return (dates ? ISO_DATE_CELL.matcher(xml).replaceAll("$1\"str\"") : xml).getBytes(ISO_8859_1);
    }

    @Override
    public List<String> names() {
        return sheets.stream().map(org.dhatim.fastexcel.reader.Sheet::getName).toList();
    }

    @Override
    public Sheet sheet(int index) throws IOException, XMLStreamException {
        var sheet = sheets.get(index);
        SheetRows rows = SheetRows.ofSheet(sheet.getName());
        try (var stream = sheet.openStream()) {
            stream.forEach(row ->
                    rows.add(row.getRowNum(), row.stream().map(this::cell).toList()));
        }
        String part = partsById.get(sheet.getId());
        if (part != null && parts.has(part)) {
            parts.forEach(part, "mergeCell", merged -> {
                CellRangeAddress range = CellRangeAddress.valueOf(merged.getAttributeValue(null, "ref"));
                rows.merge(
                        range.getFirstRow() + 1L,
                        range.getLastRow() + 1L,
                        range.getFirstColumn(),
                        range.getLastColumn());
            });
        }
        return rows.sheet("xlsx", sheet.getName());
    }

    private SheetCell cell(@Nullable Cell cell) {
        if (cell == null) {
            return SheetCell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return SheetCell.formatted(number.doubleValue(), cell.getDataFormatString(), workbook.isDate1904());
        }
        if (cell.getValue() != null) {
            return SheetCell.of(cell.getValue().toString());
        }
        // A formula that was saved without a value is shown, so that it is refused and not taken for a blank.
        boolean unsaved = cell.getFormula() != null && cell.getRawValue() == null;
        return SheetCell.of(unsaved ? "=" + cell.getFormula() : "");
    }
}
