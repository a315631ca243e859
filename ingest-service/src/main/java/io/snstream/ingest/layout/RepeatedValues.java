package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in a value that stands once for several rows: in a merged cell, above ditto marks, or on a group's first row. */
final class RepeatedValues {

    private RepeatedValues() {}

    static List<SheetRow> filled(RowKinds kinds, List<SheetRow> rows, ReadingNotes notes) {
        TableHeader header = kinds.header();
        List<List<SheetCell>> cells = rows.stream()
                .<List<SheetCell>>map(row -> new ArrayList<>(IntStream.range(
                                0,
                                Math.max(row.cells().size(), header.headings().size()))
                        .mapToObj(row::cell)
                        .toList()))
                .toList();
        for (int column = 0; column < header.headings().size(); column++) {
            if (!kinds.lives().contains(column)
                    && column != header.column(Field.SPECIMEN)
                    && column != header.column(Field.COUNT)) {
                fillMergedAndDitto(cells, column);
            }
        }
        Stream.concat(Stream.of(header.quantity(), Field.R_RATIO, Field.SERIES, Field.MATERIAL), Field.PARTS.stream())
                .flatMap(field -> header.all(field).stream())
                .filter(column -> isWrittenOncePerGroup(cells, column, column == header.column(header.quantity())))
                .forEach(column -> {
                    IntStream.range(1, cells.size())
                            .filter(i -> cells.get(i).get(column).text().isEmpty())
                            .forEach(i ->
                                    cells.get(i).set(column, cells.get(i - 1).get(column)));
                    notes.warn("The empty cells under " + header.name(column) + " were given the value above them");
                });
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).withCells(cells.get(i)))
                .toList();
    }

    private static void fillMergedAndDitto(List<List<SheetCell>> cells, int column) {
        for (int i = 0; i < cells.size(); i++) {
            SheetCell cell = cells.get(i).get(column);
            cells.get(i)
                    .set(
                            column,
                            i > 0 && isDitto(cell.text()) ? cells.get(i - 1).get(column) : cell.orAbove());
        }
    }

    private static boolean isDitto(String text) {
        return text.length() <= 5
                && !text.isEmpty()
                && !Character.isDigit(text.charAt(text.length() - 1))
                && (List.of("\"", "''", "〃", "„", "”").contains(text) || Vocabulary.is("ditto", Text.words(text)));
    }

    /** No value is followed by itself, and gaps are too common to be slips. A stress needs gaps in two groups. */
    private static boolean isWrittenOncePerGroup(List<List<SheetCell>> cells, int column, boolean stress) {
        List<String> texts = cells.stream().map(row -> row.get(column).text()).toList();
        List<String> values = texts.stream().filter(text -> !text.isEmpty()).toList();
        long groupsWithGaps = IntStream.range(1, texts.size())
                .filter(i -> texts.get(i).isEmpty() && !texts.get(i - 1).isEmpty())
                .count();
        return !texts.get(0).isEmpty()
                && groupsWithGaps >= (stress ? 2 : 1)
                && 4 * (texts.size() - values.size()) >= texts.size()
                && IntStream.range(1, values.size())
                        .noneMatch(i -> values.get(i).equals(values.get(i - 1)));
    }
}
