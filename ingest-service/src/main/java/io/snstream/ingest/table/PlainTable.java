package io.snstream.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.Faults;
import io.snstream.ingest.input.ResultReader;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the plain table: UTF-8, commas, and a header that names specimen, stress, cycles and outcome. */
public final class PlainTable {
    private static final List<Column> REQUIRED = List.of(Column.SPECIMEN, Column.STRESS, Column.CYCLES, Column.OUTCOME);

    private final String campaign;
    private final Faults faults = new Faults();
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final Map<List<String>, String> placeOfName = new HashMap<>();
    private final List<LogRecord> records = new ArrayList<>();

    private PlainTable(String campaign) {
        this.campaign = campaign;
    }

    /** Reads every row or throws. A row belongs to {@code campaign} unless the table has a column that says otherwise. */
    public static Table read(byte[] file, String campaign) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text(file))) {
            return new PlainTable(campaign)
                    .read(reader.stream()
                            .filter(row -> !row.getFields().stream().allMatch(String::isBlank))
                            .iterator());
        } catch (CsvParseException e) {
            throw new BadInputException(
                    null,
                    "this is not valid CSV: "
                            + requireNonNullElse(e.getCause(), e).getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(byte[] file) {
        CharBuffer text = CharBuffer.allocate(file.length);
        boolean broken =
                UTF_8.newDecoder().decode(ByteBuffer.wrap(file), text, true).isError();
        String read = text.flip().toString();
        if (broken || read.indexOf('\0') >= 0) {
            throw new BadInputException(
                    "row " + (broken ? (read + " ").lines().count() : 1),
                    "this is not UTF-8 text; save the table as \"CSV UTF-8\"");
        }
        return read.startsWith("\uFEFF") ? read.substring(1) : read;
    }

    private Table read(Iterator<CsvRecord> rows) {
        if (!rows.hasNext()) {
            throw new BadInputException(null, "the file is empty");
        }
        CsvRecord header = rows.next();
        List<String> ignored = readHeader(header);
        rows.forEachRemaining(row -> readRow(row, header.getFieldCount()));
        faults.throwIfAny();
        if (records.isEmpty()) {
            throw new BadInputException(null, "the table has a header and no rows");
        }
        Map<String, String> columns = new LinkedHashMap<>();
        positions.forEach((column, position) ->
                columns.put(column.field(), header.getField(position).strip()));
        return new Table(List.copyOf(records), new FileReading("csv", records.size(), columns, ignored, null));
    }

    private List<String> readHeader(CsvRecord header) {
        List<String> ignored = new ArrayList<>();
        for (int i = 0; i < header.getFieldCount(); i++) {
            String heading = header.getField(i).strip();
            Optional<Column> column = Column.under(heading);
            if (column.isEmpty()) {
                ignored.add(heading);
            } else if (positions.put(column.get(), i) != null) {
                faults.add(place(header), heading, "is the heading of two columns");
            }
        }
        List<String> missing = REQUIRED.stream()
                .filter(column -> !positions.containsKey(column))
                .map(Column::field)
                .toList();
        if (!missing.isEmpty()) {
            boolean otherSeparator =
                    header.getFields().stream().anyMatch(cell -> cell.contains(";") || cell.contains("\t"));
            faults.add(
                    place(header),
                    null,
                    "the header lacks " + Words.names(missing) + "; it must name specimen, stress, cycles and outcome"
                            + (otherSeparator ? ", with commas between them and not semicolons or tabs" : ""));
        }
        faults.throwIfAny();
        return List.copyOf(ignored);
    }

    private void readRow(CsvRecord row, int width) {
        if (row.getFieldCount() > width) {
            faults.add(
                    place(row),
                    null,
                    "has " + row.getFieldCount() + " cells and the header has " + width
                            + "; write numbers without commas, and put text with a comma in quotes");
            return;
        }
        if (records.size() == ResultReader.MOST_RESULTS) {
            throw new BadInputException(place(row), "a table may have " + ResultReader.MOST_RESULTS + " rows");
        }
        ObjectNode item = positions.containsKey(Column.CAMPAIGN)
                ? Json.object()
                : Json.object().put("campaign", campaign);
        positions.forEach((column, position) -> {
            if (position < row.getFieldCount() && !row.getField(position).isBlank()) {
                column.put(item, row.getField(position).strip());
            }
        });
        ResultReader.read(item, place(row), faults).ifPresent(record -> add(record, place(row)));
    }

    /** In the log, a second row of the same name would pass for a correction, and one specimen would vanish. */
    private void add(LogRecord record, String place) {
        String name = requireNonNull(record.result()).specimen();
        String earlier = placeOfName.putIfAbsent(List.of(record.campaign(), name), place);
        if (earlier != null) {
            faults.add(
                    place,
                    "specimen",
                    '"' + name + "\" is also the name in " + earlier + "; give each specimen its own");
        }
        records.add(record);
    }

    private static String place(CsvRecord row) {
        return "row " + row.getStartingLineNumber();
    }
}
