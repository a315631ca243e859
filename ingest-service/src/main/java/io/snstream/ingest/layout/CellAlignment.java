package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.input.Faults;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import io.snstream.ingest.sheet.TextSheet;
import java.util.List;

/** Refuses the rows of a text whose cells may have slipped from under their headings. */
record CellAlignment(Sheet sheet, TableHeader header, Faults faults) {

    void check(List<SheetRow> results) {
        int width = header.headings().size();
        int fewest = results.stream().mapToInt(row -> row.cells().size()).min().orElseThrow();
        boolean allMarked = results.stream().allMatch(row -> row.cell(0).text().startsWith("#"));
        for (SheetRow row : results) {
            boolean spills = row.cells().size() > width
                    && (row.cells().size() > fewest
                            || !row.cells().stream().skip(width).allMatch(SheetCell::blank));
            if (!sheet.separator().isEmpty() && (spills || lacksCells(row))) {
                faults.add(
                        row.place(),
                        null,
                        "has " + row.cells().size() + " cells and the header has " + width
                                + "; give each column a heading, fill each cell, and put a number or text that holds the separator in quotes");
            } else if (splitsNumber(row)) {
                faults.add(
                        row.place(),
                        null,
                        "seems to have a number that is split over two cells; write numbers without a separator");
            } else if (!allMarked && mayBeComment(row)) {
                faults.add(
                        row.place(),
                        null,
                        "begins with #, so it could be a result or a comment; remove the # or put a space after it");
            }
        }
    }

    /** Spaces leave no trace of an empty cell, so only a last column of remarks or marks may be missing. */
    private boolean lacksCells(SheetRow row) {
        int last = header.headings().size() - 1;
        boolean optional = header.column(Field.NOTE) == last || header.column(Field.RUNOUT) == last;
        return sheet.separator().startsWith(TextSheet.SPACE) && row.cells().size() < (optional ? last : last + 1);
    }

    private boolean mayBeComment(SheetRow row) {
        return row.cell(0).text().startsWith("#")
                && header.column(Field.SPECIMEN) == 0
                && sheet.format().equals("csv");
    }

    /** As in 300,1,204 under stress,cycles,remark. */
    private boolean splitsNumber(SheetRow row) {
        int cycles = header.column(Field.CYCLES);
        boolean textFollows = header.column(Field.NOTE) == cycles + 1
                || (row.cells().size() < header.headings().size()
                        && header.unread().contains(cycles + 1));
        return List.of(TextSheet.COMMA, TextSheet.SPACE).contains(sheet.separator())
                && textFollows
                && row.cell(cycles).text().matches("\\d{1,3}")
                && row.cell(cycles + 1).text().matches("\\d{3}");
    }
}
