package io.snstream.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table. It is built a column at a time, and a column that is empty in every row is left out. */
public record DataTable(List<TableColumn> columns, List<List<TableCell>> rows) implements ViewBlock {
    /** A table with one row for each item. */
    public static <T> TableBuilder<T> of(List<T> items) {
        return new TableBuilder<>(items);
    }

    @Override
    public boolean hasContent() {
        return !rows.isEmpty();
    }

    /** The indexes of the columns that stand under a row, or of those that stand in it. */
    public List<Integer> columnIndexes(boolean underRow) {
        return IntStream.range(0, columns.size())
                .filter(i -> (columns.get(i).type() == ColumnType.NOTE) == underRow)
                .boxed()
                .toList();
    }

    /** What a column holds.  Its name in JSON is its class in report.css. */
    public enum ColumnType {
        TEXT,
        NUMBER,
        /** Text that may break anywhere, such as a name that a user gave. */
        PROSE,
        /** Sentences that stand under the row, across the whole table. */
        NOTE
    }

    /** A column's heading. */
    public record TableColumn(String name, ColumnType type) {}

    /** Collects the columns. */
    public static final class TableBuilder<T> {
        private final List<T> items;
        private final List<TableColumn> columns = new ArrayList<>();
        private final List<List<TableCell>> cellsByColumn = new ArrayList<>();

        private TableBuilder(List<T> items) {
            this.items = items;
        }

        public TableBuilder<T> text(String name, Function<T, String> text) {
            return column(name, ColumnType.TEXT, text.andThen(TableCell::of));
        }

        public TableBuilder<T> number(String name, Function<T, String> text) {
            return column(name, ColumnType.NUMBER, text.andThen(TableCell::of));
        }

        public TableBuilder<T> prose(String name, Function<T, String> text) {
            return column(name, ColumnType.PROSE, text.andThen(TableCell::of));
        }

        public TableBuilder<T> note(Function<T, String> text) {
            return column("", ColumnType.NOTE, text.andThen(TableCell::of));
        }

        public TableBuilder<T> column(String name, ColumnType type, Function<T, TableCell> cell) {
            List<TableCell> cells = items.stream().map(cell).toList();
            if (cells.stream().anyMatch(one -> !one.text().isEmpty())) {
                columns.add(new TableColumn(name, type));
                cellsByColumn.add(cells);
            }
            return this;
        }

        public DataTable build() {
            return new DataTable(
                    List.copyOf(columns),
                    IntStream.range(0, items.size())
                            .mapToObj(row -> cellsByColumn.stream()
                                    .map(cells -> cells.get(row))
                                    .toList())
                            .toList());
        }
    }
}
