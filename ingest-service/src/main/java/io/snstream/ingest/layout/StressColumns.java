package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.HeaderRow;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetRow;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Splits a table that is laid out for a chart: one column of cycles, and a column of stresses for each series. */
final class StressColumns {

    private StressColumns() {}

    /** Empty unless each life has its stress in just one of several columns. */
    static List<ColumnPairs.Pair> split(HeaderRow table, Options options) {
        TableHeader header = table.header();
        boolean oneStress =
                header.all(header.quantity()).size() == 1 && header.unread().isEmpty();
        if (oneStress || header.all(Field.CYCLES).size() != 1 || header.isChosen(header.quantity())) {
            return List.of();
        }
        List<SheetRow> rows = table.body().stream()
                .filter(row -> row.cell(header.column(Field.CYCLES)).numeric())
                .toList();
        List<Integer> columns = IntStream.range(0, header.headings().size())
                .filter(column -> mayHoldStresses(header.heading(column)))
                .filter(column -> rows.stream().anyMatch(row -> row.cell(column).numeric()))
                .boxed()
                .toList();
        if (columns.size() < 2
                || !rows.stream()
                        .allMatch(row -> columns.stream()
                                        .filter(column -> !row.cell(column).blank())
                                        .count()
                                == 1)
                || columns.stream()
                        .anyMatch(column -> rows.stream()
                                .allMatch(row -> row.cell(column).blank()
                                        || row.cell(column).roughly() == 1))) {
            return List.of();
        }
        return columns.stream()
                .map(column -> pair(table, columns, column, options))
                .toList();
    }

    private static boolean mayHoldStresses(Heading heading) {
        return !heading.text().isEmpty()
                && heading.field()
                        .filter(field -> !List.of(Field.STRESS, Field.FAILED, Field.RUNOUT)
                                .contains(field))
                        .isEmpty()
                && !heading.part().equals(Optional.of(Field.MINIMUM));
    }

    private static ColumnPairs.Pair pair(HeaderRow table, List<Integer> columns, int own, Options options) {
        Heading heading = table.header().heading(own);
        String name = Vocabulary.without(Field.STRESS.key(), heading.words());
        List<SheetRow> body = table.body().stream()
                .filter(row -> !row.cell(own).blank()
                        || (own == columns.get(0)
                                && columns.stream()
                                        .allMatch(column -> row.cell(column).blank())))
                .toList();
        String words = heading.part()
                .filter(part -> name.length() > 1)
                .map(part -> "stress " + part.key())
                .orElse("stress");
        List<Heading> headings = IntStream.range(0, table.header().headings().size())
                .mapToObj(column -> column == own
                        ? heading.withWords(words)
                        : columns.contains(column)
                                ? Heading.NONE
                                : table.header().heading(column))
                .toList();
        List<SheetRow> rows = ColumnPairs.masked(body, column -> column == own || !columns.contains(column));
        return new ColumnPairs.Pair(
                new HeaderRow(TableHeader.of(headings, options.columns(), rows), table.above(), table.height(), rows),
                BlockTitle.of(name.isEmpty() ? "column " + (own + 1) : name));
    }
}
