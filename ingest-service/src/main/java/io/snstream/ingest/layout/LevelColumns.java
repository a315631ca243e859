package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.HeaderRow;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Units;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table with one column of lives for each stress level into one with a row for each specimen. */
final class LevelColumns {

    private static final int SEARCHED_ROWS = 20;

    /** As in "400 MPa", "Smax = 400" and "Cycles at 400 MPa". */
    private static final Pattern LEVEL =
            Pattern.compile("(?iu)([^\\d]*?)[ =:@±_(\\[]*([−-]?\\d+(?:[.,]\\d+)?)[ _]?[(\\[]?(" + Units.STRESSES
                    + "|k?N|%)?[)\\]]?( [^\\d]*|[ ,]*[(\\[].*[)\\]])?");

    private final List<SheetRow> rows;
    private final int index;
    private final List<Level> levels = new ArrayList<>();

    private LevelColumns(List<SheetRow> rows, int index) {
        this.rows = rows;
        this.index = index;
        SheetRow row = rows.get(index);
        for (int column = 0; column < row.cells().size(); column++) {
            SheetCell cell = row.cell(column).shown();
            Matcher level = LEVEL.matcher(Text.start(Text.oneLine(Text.plainSymbols(cell.text())), 100));
            if (level.matches()) {
                String label = level.group(1).replaceFirst("(?i) (at|bei|a)$", "")
                        + (level.group(4) == null ? "" : level.group(4));
                levels.add(new Level(
                        column,
                        cell.numeric() ? cell : SheetCell.of(level.group(2)),
                        level.group(3) == null ? "" : level.group(3),
                        label.strip()));
            }
        }
    }

    private record Level(int column, SheetCell stress, String unit, String label) {}

    /** With {@code told}, bare numbers in the first such row are taken as levels too. */
    static Optional<List<SheetRow>> of(List<SheetRow> rows, boolean told, ReadingNotes notes) {
        for (int i = 0; i < Math.min(rows.size() - 1, SEARCHED_ROWS); i++) {
            LevelColumns table = new LevelColumns(rows, i);
            if (table.levels.size() > 1 && (told || table.saysStress())) {
                return Optional.of(table.rearranged(notes));
            }
            if (rows.get(i).numericCells() > 1) {
                break;
            }
        }
        return Optional.empty();
    }

    private boolean saysStress() {
        SheetRow row = rows.get(index);
        boolean labelled = levels.stream().allMatch(level -> !level.unit.isEmpty() || isStress(level.label));
        // A heading above bare numbers must be the only one there, or it would head just its own column.
        boolean above = index > 0
                && rows.get(index - 1).filledCells() == 1
                && isStress(rows.get(index - 1).text());
        boolean beside = leftOf(row).anyMatch(LevelColumns::isStress);
        boolean below = hasUnits() && Units.isStress(unitBelow());
        return (labelled || above || beside || below) && levels.size() >= row.filledCells() / 2;
    }

    private List<SheetRow> rearranged(ReadingNotes notes) {
        List<SheetRow> body = rows.subList(index + (hasUnits() ? 2 : 1), rows.size());
        int marks = IntStream.range(0, levels.size())
                .map(i -> end(i, body) - levels.get(i).column - 1)
                .max()
                .orElse(0);
        List<SheetRow> table = new ArrayList<>(rows.subList(0, index));
        table.add(rows.get(index).withCells(headings(marks)));
        for (int i = 0; i < levels.size(); i++) {
            for (SheetRow row : body) {
                if (RowKinds.isSummaryLabel(String.join(" ", leftOf(row).toList()))) {
                    notes.warnAt(row.place(), RowKinds.LEFT_OUT);
                } else if (!row.cell(levels.get(i).column).absent()) {
                    table.add(specimen(row, levels.get(i), end(i, body), marks));
                }
            }
        }
        if (body.stream().anyMatch(row -> leftOf(row).findAny().isPresent())) {
            notes.leftOut("the labels before the first level");
        }
        notes.note("Each of " + levels.size() + " columns holds the lives at one level.");
        return table;
    }

    private SheetRow specimen(SheetRow row, Level level, int end, int marks) {
        boolean ownUnit = !level.unit.equalsIgnoreCase(levels.get(0).unit);
        List<SheetCell> cells = new ArrayList<>(List.of(
                ownUnit ? SheetCell.of(level.stress.text() + " " + level.unit) : level.stress, row.cell(level.column)));
        IntStream.rangeClosed(level.column + 1, level.column + marks)
                .forEach(column -> cells.add(column < end ? row.cell(column) : SheetCell.EMPTY));
        return new SheetRow(row.place() + ", column " + (level.column + 1), row.number(), cells);
    }

    /** The columns between two levels, such as one of run-out marks, go with the level before them. */
    private int end(int level, List<SheetRow> body) {
        return level + 1 < levels.size()
                ? levels.get(level + 1).column
                : Math.max(
                        levels.get(level).column + 1,
                        body.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    private List<SheetCell> headings(int marks) {
        String stress = label(LevelColumns::isStress).orElse(levels.get(0).unit.equals("%") ? "strain" : "stress");
        String unit =
                !levels.get(0).unit.isEmpty() ? levels.get(0).unit : Units.isStress(unitBelow()) ? unitBelow() : "";
        String life = label(text -> Heading.of(text, "").is(Field.CYCLES))
                .orElse(
                        unitBelow().isEmpty() || Units.isStress(unitBelow())
                                ? "cycles"
                                : "cycles [" + unitBelow() + "]");
        List<SheetCell> cells = new ArrayList<>(List.of(
                SheetCell.of(unit.isEmpty() || stress.contains(unit) ? stress : stress + " [" + unit + "]"),
                SheetCell.of(life)));
        IntStream.rangeClosed(1, marks)
                .map(i -> levels.get(0).column + i)
                .forEach(column -> cells.add(
                        column < levels.get(1).column ? rows.get(index).cell(column) : SheetCell.EMPTY));
        return cells;
    }

    /** The nearest text around the levels that passes. */
    private Optional<String> label(Predicate<String> test) {
        Stream<String> above = index == 0
                ? Stream.empty()
                : rows.get(index - 1).cells().stream().map(SheetCell::text);
        return Stream.of(Stream.of(levels.get(0).label), leftOf(rows.get(index)), leftOf(rows.get(index + 1)), above)
                .flatMap(texts -> texts)
                .filter(test)
                .findFirst();
    }

    private Stream<String> leftOf(SheetRow row) {
        return row.cells().stream()
                .limit(levels.get(0).column)
                .filter(cell -> !cell.blank())
                .map(SheetCell::text);
    }

    private boolean hasUnits() {
        return HeaderRow.isUnits(rows.get(index + 1));
    }

    private String unitBelow() {
        return hasUnits()
                ? rows.get(index + 1).cell(levels.get(0).column).text().replaceAll("[()\\[\\]]", "")
                : "";
    }

    private static boolean isStress(String text) {
        return Heading.of(text, "").field().filter(Field.QUANTITIES::contains).isPresent();
    }
}
