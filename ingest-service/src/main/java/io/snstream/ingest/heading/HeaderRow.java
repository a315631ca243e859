package io.snstream.ingest.heading;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import io.snstream.ingest.sheet.TextSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Where a table's header is, among a sheet's rows.
 *
 * @param above the rows before the header
 * @param height the rows that it takes: 0 if the table has none, and more than 1 with units or a second line
 * @param body the rows after it
 */
public record HeaderRow(TableHeader header, List<SheetRow> above, int height, List<SheetRow> body) {

    private static final int SEARCHED_ROWS = 100;

    /** The last of the best rows above the first numbers. If that row of numbers is the first of all, there are no headings. */
    public static HeaderRow find(List<SheetRow> rows, Options options) {
        BiFunction<List<Heading>, List<SheetRow>, TableHeader> headers =
                (headings, body) -> TableHeader.of(headings, options.columns(), body);
        HeaderRow best = null;
        for (int i = 0; i < Math.min(rows.size(), SEARCHED_ROWS); i++) {
            if (best != null && i < best.above.size() + best.height && best.height > 1 && best.header.isWhole()) {
                continue;
            }
            boolean numbers = rows.get(i).numericCells() > 1;
            if (numbers && best != null && best.header.isWhole()) {
                break;
            }
            HeaderRow next = numbers ? withNumbers(rows, i, headers) : at(rows, i, headers);
            if (best == null || next.beats(best)) {
                best = next;
            }
        }
        return requireNonNull(best);
    }

    /** The header of a further block, if the row at this index of the body is one. */
    public Optional<HeaderRow> another(int index) {
        SheetRow row = body.get(index);
        if (row.numericCells() > 0 || row.filledCells() < 2) {
            return Optional.empty();
        }
        return Optional.of(at(body, index, header::below)).filter(found -> found.header.isWhole());
    }

    public int score() {
        return header.score();
    }

    private boolean beats(HeaderRow earlier) {
        if (score() != earlier.score()) {
            return score() > earlier.score();
        }
        // Among equals, the header is the row that is next to the results.
        return height > 0
                && above.size() >= earlier.above.size() + earlier.height
                && earlier.height == 1
                && !earlier.body.isEmpty()
                && earlier.body.subList(0, above.size() - earlier.above.size() - 1).stream()
                        .allMatch(row -> row.numericCells() < 2);
    }

    /** A row with numbers is a header only if it names the stress and cycles above numbers, as beside ply angles 0 and 90. */
    private static HeaderRow withNumbers(
            List<SheetRow> rows, int index, BiFunction<List<Heading>, List<SheetRow>, TableHeader> headers) {
        SheetRow row = rows.get(index);
        if (row.filledCells() - row.numericCells() > 1) {
            HeaderRow named = at(rows, index, headers);
            if (named.header.isWhole()
                    && !named.body.isEmpty()
                    && IntStream.of(named.header.column(Field.CYCLES), named.header.column(named.header.quantity()))
                            .allMatch(column -> !row.cell(column).numeric()
                                    && named.body.get(0).cell(column).numeric())) {
                return named;
            }
        }
        List<SheetRow> body = rows.subList(index, rows.size());
        List<Heading> headings = IntStream.rangeClosed(1, width(body))
                .mapToObj(i -> Heading.unnamed("column " + i))
                .toList();
        return new HeaderRow(headers.apply(headings, body), rows.subList(0, index), 0, body);
    }

    /** The row alone, or with the next as its second line where only that makes sense of both. */
    private static HeaderRow at(
            List<SheetRow> rows, int index, BiFunction<List<Heading>, List<SheetRow>, TableHeader> headers) {
        HeaderRow single = of(rows, index, 1, cells(rows.get(index)), headers);
        if (single.height > 1 || index + 2 >= rows.size() || !isSecondLine(rows.get(index + 1), rows.get(index))) {
            return single;
        }
        HeaderRow both = of(rows, index, 2, joined(rows.get(index), rows.get(index + 1)), headers);
        boolean lowerIsEnough = rows.get(index + 1).numericCells() == 0
                && of(rows, index + 1, 1, rows.get(index + 1).cells(), headers)
                        .header
                        .isWhole();
        boolean addsColumns =
                both.header.unread().size() < single.header.unread().size()
                        || rows.get(index + 1).numericCells() > 1;
        return both.header.isWhole() && !lowerIsEnough && (both.score() > single.score() || addsColumns)
                ? both
                : single;
    }

    private static HeaderRow of(
            List<SheetRow> rows,
            int index,
            int lines,
            List<SheetCell> cells,
            BiFunction<List<Heading>, List<SheetRow>, TableHeader> headers) {
        boolean hasUnits = index + lines < rows.size() && isUnits(rows.get(index + lines));
        int height = lines + (hasUnits ? 1 : 0);
        List<SheetRow> body = rows.subList(index + height, rows.size());
        List<Heading> headings = new ArrayList<>();
        // Only a workbook leaves out the empty cells at the end of a row, so there a column may lack its heading.
        boolean ragged = rows.get(index).place().startsWith("sheet");
        int width = Math.min(Math.max(cells.size(), ragged ? width(body) : 0), Sheet.MAX_COLUMNS);
        for (int i = 0; i < width; i++) {
            SheetCell cell = i < cells.size() ? cells.get(i) : SheetCell.EMPTY;
            Heading heading = Heading.of(
                    cell.shown().text(), hasUnits ? unit(rows.get(index + lines).cell(i)) : "");
            headings.add(cell.mergedLeft() == null ? heading : heading.continued());
        }
        return new HeaderRow(headers.apply(headings, body), rows.subList(0, index), height, body);
    }

    private static String unit(SheetCell cell) {
        return cell.mergedLeft() == null ? cell.text() : cell.shown().text();
    }

    private static int width(List<SheetRow> rows) {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    private static List<SheetCell> cells(SheetRow row) {
        return row.text().startsWith("#") && row.text().equals(row.cell(0).text())
                ? TextSheet.headingsOf(row.text())
                : row.cells();
    }

    /** Logs have units that no table needs, so most is enough. */
    public static boolean isUnits(SheetRow row) {
        if (row.numericCells() == row.filledCells()
                || row.cells().stream()
                        .anyMatch(cell -> cell.numeric()
                                && !Text.plainSymbols(cell.text()).matches("10\\^\\d"))) {
            return row.filledCells() == 0;
        }
        long units = row.cells().stream()
                .filter(cell -> !cell.blank() && Heading.isUnit(cell.text()))
                .count();
        return units == row.filledCells()
                || (2 * units >= row.filledCells()
                        && row.cells().stream()
                                .noneMatch(cell -> !Heading.isUnit(cell.text())
                                        && Heading.of(cell.text(), "").field().isPresent()));
    }

    /** Words, or the numbers 1, 2, 3 of replicates. */
    private static boolean isSecondLine(SheetRow lower, SheetRow upper) {
        List<Double> numbers = lower.cells().stream()
                .filter(SheetCell::numeric)
                .map(SheetCell::roughly)
                .toList();
        return upper.filledCells() > 1
                && lower.filledCells() > 1
                && (numbers.isEmpty() || (numbers.size() > 1 && numbers.size() == lower.filledCells()))
                && IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == i + 1)
                && (numbers.isEmpty() || lower.cell(firstFilled(upper)).blank());
    }

    private static int firstFilled(SheetRow row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> !row.cell(i).blank())
                .findFirst()
                .orElse(0);
    }

    /** An upper heading reaches to the right as far as there are lower ones, as a merged cell does that was saved as text. */
    private static List<SheetCell> joined(SheetRow upper, SheetRow lower) {
        List<SheetCell> cells = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            String own = upper.cell(i).shown().text();
            boolean continues = own.isEmpty()
                    && !lower.cell(i).blank()
                    && !lower.cell(i - 1).blank();
            group = continues ? group : own;
            cells.add(SheetCell.of(group + " " + lower.cell(i).text()));
        }
        return cells;
    }
}
