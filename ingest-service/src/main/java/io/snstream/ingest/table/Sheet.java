package io.snstream.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Decimal;
import io.snstream.schemas.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Rows of cells, whatever they were saved in. Blank rows are left out.
 *
 * @param description how it was saved, for people
 * @param separator between the cells of a text, and empty for any other
 */
public record Sheet(String format, String description, String separator, List<Row> rows) {

    /** Title, heading and comment rows come on top of the results. */
    private static final int MOST_ROWS = ResultReader.MOST_RESULTS + 1000;

    static final int MOST_COLUMNS = 250;
    private static final int MOST_CELLS = 1_000_000;

    /** @param number set where the file holds a number as such, and not as text */
    record Cell(String text, double number) {

        static final Cell EMPTY = new Cell("", Double.NaN);

        static Cell of(String text) {
            String bare = text.replace('\u00a0', ' ').strip();
            return bare.isEmpty() ? EMPTY : new Cell(bare, Double.NaN);
        }

        static Cell of(double number) {
            return new Cell(new String(Json.write(number), UTF_8), number);
        }

        /** A dash stands for nothing, too. */
        boolean blank() {
            return text.isEmpty() || (text.length() == 1 && "-–—".contains(text));
        }

        boolean numeric() {
            return !Double.isNaN(number)
                    || !Double.isNaN(Decimal.POINT.read(text))
                    || !Double.isNaN(Decimal.COMMA.read(text));
        }
    }

    /** {@code place} is where a person finds it. */
    record Row(String place, List<Cell> cells) {

        Cell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        String text() {
            return cells.stream()
                    .map(Cell::text)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" "));
        }
    }

    /** Gathers rows, and throws as soon as they pass a limit. */
    static final class Rows {
        private final List<Row> rows = new ArrayList<>();
        private int cells;

        void add(String place, List<Cell> row) {
            int used = row.size();
            while (used > 0 && row.get(used - 1).text().isEmpty()) {
                used--;
            }
            if (used == 0) {
                return;
            }
            List<Cell> kept = List.copyOf(row.size() > MOST_COLUMNS ? row.subList(0, used) : row);
            cells += kept.size();
            if (rows.size() == MOST_ROWS || used > MOST_COLUMNS || cells > MOST_CELLS) {
                throw new BadInputException(place, "a table may have 20,000 results, 250 columns and a million cells");
            }
            rows.add(new Row(place, kept));
        }

        List<Row> list() {
            return rows;
        }
    }
}
