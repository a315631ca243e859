package io.snstream.ingest.table;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.schemas.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** The sheet of an xlsx file that holds the results. A formula gives the value that was saved with it. */
public final class Workbook {

    private static final long MOST_UNPACKED = 32 << 20;
    private static final int MOST_SHEETS = 100;
    private static final int MOST_PARTS = 2000;

    private Workbook() {}

    public static Sheet sheet(byte[] file, Options options) {
        try {
            checkSize(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
                return chosen(workbook.getSheets().limit(MOST_SHEETS + 1).toList(), options);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    null, "this is a damaged workbook, or a zip file of another kind; save the table as xlsx or CSV");
        }
    }

    /** The sizes that a zip file states may be false, so the parts are counted as they unpack. */
    private static void checkSize(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long left = parts.size() > MOST_PARTS ? -1 : MOST_UNPACKED;
            byte[] block = new byte[1 << 16];
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    for (int length = 0; length >= 0 && left >= 0; length = in.read(block)) {
                        left -= length;
                    }
                }
            }
            if (left < 0) {
                throw new BadInputException(
                        null, "a workbook may have 32 MiB unpacked; save the sheet of results by itself");
            }
        }
    }

    private static Sheet chosen(List<org.dhatim.fastexcel.reader.Sheet> sheets, Options options) throws IOException {
        List<String> names =
                sheets.stream().map(org.dhatim.fastexcel.reader.Sheet::getName).toList();
        String wanted = options.sheet();
        if (wanted != null) {
            int index = names.contains(wanted) || !wanted.matches("\\d{1,3}")
                    ? names.indexOf(wanted)
                    : Integer.parseInt(wanted) - 1;
            if (index < 0 || index >= names.size()) {
                throw new BadInputException("--sheet", "must be the name or number of one of " + Words.names(names));
            }
            return read(sheets.get(index));
        }
        if (sheets.size() > MOST_SHEETS) {
            throw new BadInputException(null, "the workbook has over 100 sheets; pass --sheet with the name of one");
        }
        Sheet best = new Sheet("xlsx", "", "", List.of());
        int most = -1;
        List<String> tables = new ArrayList<>();
        for (var one : sheets) {
            Sheet sheet = read(one);
            int score = Layout.score(sheet, options);
            if (score >= Layout.WHOLE) {
                tables.add(one.getName());
            }
            if (score > most) {
                most = score;
                best = sheet;
            }
        }
        if (tables.size() > 1) {
            throw new BadInputException(
                    null, "the sheets " + Words.names(tables) + " all hold results; pass --sheet with the name of one");
        }
        return best;
    }

    private static Sheet read(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        Sheet.Rows rows = new Sheet.Rows();
        String name = "sheet \"" + sheet.getName() + "\"";
        try (var stream = sheet.openStream()) {
            stream.forEach(row -> rows.add(
                    name + ", row " + row.getRowNum(),
                    row.stream().map(Workbook::cell).toList()));
        }
        return new Sheet("xlsx", name + " of a workbook", "", rows.list());
    }

    private static Sheet.Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Sheet.Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return Sheet.Cell.of(number.doubleValue());
        }
        return Sheet.Cell.of(
                cell.getValue() == null
                        ? (cell.getFormula() == null ? "" : "=" + cell.getFormula())
                        : cell.getValue().toString());
    }
}
