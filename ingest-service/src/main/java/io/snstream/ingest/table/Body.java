package io.snstream.ingest.table;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a table's results from its comments, captions and sums, and refuses rows whose cells may have slipped. */
record Body(Sheet sheet, Layout layout, Remarks remarks) {

    private static final Pattern SUM = Pattern.compile(
            "mean|average|avg|median|total|sum|std|st ?dev|sd|standard deviation|min|max|mittelwert|summe|moyenne|media|promedio");
    private static final Pattern SERIES =
            Pattern.compile("(?i).*(\\bR ?=|material|werkstoff|mat[eé]riau|s[eé]rie).*", Pattern.DOTALL);

    List<Sheet.Row> results() {
        List<Sheet.Row> results = new ArrayList<>();
        List<Sheet.Row> skipped = new ArrayList<>();
        Sheet.Row caption = null;
        for (Sheet.Row row : layout.body()) {
            if (repeatsHeadings(row) || isComment(row) || holdsNoResult(row)) {
                skipped.add(row);
                boolean series = SERIES.matcher(row.text()).matches() && !repeatsHeadings(row);
                caption = !results.isEmpty() && series ? row : caption;
            } else if (caption != null && !layout.has(Field.R_RATIO) && !layout.has(Field.MATERIAL)) {
                throw new BadInputException(
                        caption.place(),
                        "seems to begin another series; give the table a column for the R ratio or the material, or remove this row");
            } else {
                results.add(row);
            }
        }
        if (results.isEmpty()) {
            throw new BadInputException(null, "the table has a header and no rows of results");
        }
        if (results.size() > ResultReader.MOST_RESULTS) {
            throw new BadInputException(null, "a table may have 20,000 results");
        }
        remarks.warnOf(skipped, "Rows that hold no result were left out");
        checkCells(results);
        return results;
    }

    private boolean repeatsHeadings(Sheet.Row row) {
        return row.cell(layout.column(Field.CYCLES))
                .text()
                .equals(layout.heading(Field.CYCLES).text());
    }

    private boolean isComment(Sheet.Row row) {
        String first = row.cell(0).text();
        return (first.startsWith("#")
                        && !first.matches("#[A-Z/0]+[!?]|#N/A|#+")
                        && (first.startsWith("# ")
                                || !row.cell(layout.column(layout.driver())).numeric()))
                || row.text().matches("[-=_+|:#* ]+")
                || (!first.isEmpty()
                        && SUM.matcher(Text.words(first)).matches()
                        && row.cell(layout.column(Field.OUTCOME)).blank());
    }

    /** A caption, or a test that is only planned. */
    private boolean holdsNoResult(Sheet.Row row) {
        Sheet.Cell stress = row.cell(layout.column(layout.driver()));
        boolean said = Stream.of(Field.OUTCOME, Field.FAILED, Field.RUNOUT)
                .anyMatch(field -> !row.cell(layout.column(field)).blank());
        boolean alone = row.cells().stream().filter(cell -> !cell.blank()).count() == 1;
        // A whole row in one cell has the wrong separator, and is no caption.
        if (alone && !stress.numeric() && row.text().matches("(?s).*\\d[,;\\t].*[,;\\t].*|[\\d.]+[,;\\t ][\\d.]+")) {
            return false;
        }
        return (alone && !row.cell(layout.column(Field.CYCLES)).numeric())
                || (row.cell(layout.column(Field.CYCLES)).blank() && !said && !Outcomes.saysStatic(row));
    }

    private void checkCells(List<Sheet.Row> results) {
        int width = layout.headings().size();
        int fewest = results.stream().mapToInt(row -> row.cells().size()).min().orElseThrow();
        long marked = results.stream()
                .filter(row -> row.cell(0).text().startsWith("#"))
                .count();
        for (Sheet.Row row : results) {
            boolean spills = row.cells().size() > width
                    && (row.cells().size() > fewest
                            || !row.cells().stream().skip(width).allMatch(Sheet.Cell::blank));
            boolean lacks = sheet.separator().startsWith(TextSheet.SPACE)
                    && row.cells().size() < width - (layout.column(Field.NOTE) == width - 1 ? 1 : 0);
            if (!sheet.separator().isEmpty() && (spills || lacks)) {
                remarks.faults()
                        .add(
                                row.place(),
                                null,
                                "has " + row.cells().size() + " cells and the header has " + width
                                        + "; fill each, and put a number or text that holds the separator in quotes");
            } else if (splitsNumber(row)) {
                remarks.faults()
                        .add(
                                row.place(),
                                null,
                                "seems to have a number that is split over two cells; write numbers without a separator");
            } else if (marked < results.size()
                    && row.cell(0).text().startsWith("#")
                    && layout.column(Field.SPECIMEN) == 0
                    && sheet.format().equals("csv")) {
                remarks.faults()
                        .add(
                                row.place(),
                                null,
                                "begins with #, so it could be a result or a comment; remove the # or put a space after it");
            }
        }
    }

    /** As in 300,1,204 under stress,cycles,remark. */
    private boolean splitsNumber(Sheet.Row row) {
        int cycles = layout.column(Field.CYCLES);
        boolean textFollows = layout.column(Field.NOTE) == cycles + 1
                || (row.cells().size() < layout.headings().size()
                        && layout.unread().contains(cycles + 1));
        return List.of(TextSheet.COMMA, TextSheet.SPACE).contains(sheet.separator())
                && textFollows
                && row.cell(cycles).text().matches("\\d{1,3}")
                && row.cell(cycles + 1).text().matches("\\d{3}");
    }
}
