package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a table whose headings run down its first column, with a specimen in each further column. */
final class TransposedTable {

    private TransposedTable() {}

    /** The rows of the same table the usual way round, if it is such a one. */
    static Optional<List<SheetRow>> of(List<SheetRow> rows, ReadingNotes notes) {
        List<SheetRow> titles =
                rows.stream().takeWhile(row -> row.filledCells() < 2).toList();
        List<SheetRow> lines = rows.subList(titles.size(), rows.size());
        if (lines.isEmpty() || lines.size() > Sheet.MAX_COLUMNS) {
            return Optional.empty();
        }
        int first =
                (int) lines.get(0).cells().stream().takeWhile(SheetCell::blank).count();
        if (lines.stream()
                        .anyMatch(row ->
                                row.cell(first).blank() || row.cell(first).numeric())
                || !TableHeader.of(
                                lines.stream()
                                        .map(row -> Heading.of(row.cell(first).text(), ""))
                                        .toList(),
                                Map.of(),
                                List.of())
                        .isWhole()) {
            return Optional.empty();
        }
        List<SheetRow> turned = new ArrayList<>(titles);
        IntStream.range(
                        first,
                        lines.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
                .mapToObj(column -> new SheetRow(
                        "column " + (column + 1),
                        column + 1L,
                        lines.stream().map(row -> row.cell(column).shown()).toList()))
                .filter(row -> row.filledCells() > 0)
                .forEach(turned::add);
        notes.note("The headings are in the first column, so rows were read as columns.");
        return Optional.of(turned);
    }
}
