package io.snstream.ingest.sheet;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gathers a sheet's rows, and throws as soon as they pass a limit. */
final class SheetRows {

    /** Title, heading and comment rows come on top of the results. */
    private static final int MAX_ROWS = ResultReader.MAX_RESULTS + 1000;

    private static final int MAX_CELLS = 1_000_000;

    private final String prefix;
    private final NavigableMap<Long, List<SheetCell>> rows = new TreeMap<>();
    private long cells;

    /** A row's place is {@code prefix} and its number. */
    SheetRows(String prefix) {
        this.prefix = prefix;
    }

    static SheetRows ofSheet(String name) {
        return new SheetRows("sheet \"" + name + "\", row ");
    }

    void add(long number, List<SheetCell> row) {
        int used = row.size();
        while (used > 0 && row.get(used - 1).text().isEmpty()) {
            used--;
        }
        if (used > 0) {
            List<SheetCell> kept = new ArrayList<>(row.size() > Sheet.MAX_COLUMNS ? row.subList(0, used) : row);
            rows.put(number, kept);
            count(number, kept.size(), used);
        }
    }

    /** Columns count from 0. */
    void put(long number, long column, SheetCell cell) {
        if (!cell.text().isEmpty()) {
            set(number, column, cell);
        }
    }

    /** Makes the other cells of a merged range point to its first. */
    void merge(long firstRow, long lastRow, int firstColumn, int lastColumn) {
        List<SheetCell> first = rows.getOrDefault(firstRow, List.of());
        if (firstColumn >= first.size() || first.get(firstColumn).text().isEmpty() || lastRow < firstRow) {
            return;
        }
        SheetCell content = first.get(firstColumn);
        SheetCell right = new SheetCell("", Double.NaN, content, null);
        SheetCell below = new SheetCell("", Double.NaN, null, content);
        for (long number : rows.subMap(firstRow, true, lastRow, true).keySet()) {
            for (int column = firstColumn; column <= Math.min(lastColumn, Sheet.MAX_COLUMNS - 1); column++) {
                if (number > firstRow || column > firstColumn) {
                    set(number, column, column > firstColumn ? right : below);
                }
            }
        }
    }

    List<SheetRow> list() {
        return rows.entrySet().stream()
                .map(row -> new SheetRow(prefix + row.getKey(), row.getKey(), row.getValue()))
                .toList();
    }

    Sheet sheet(String format, String name) {
        return new Sheet(format, "sheet \"" + name + "\" of a workbook", "", list());
    }

    private void set(long number, long column, SheetCell cell) {
        List<SheetCell> row = rows.computeIfAbsent(number, same -> new ArrayList<>());
        count(number, Math.max(1, column + 1 - row.size()), column + 1);
        while (row.size() <= column) {
            row.add(SheetCell.EMPTY);
        }
        row.set((int) column, cell);
    }

    private void count(long number, long more, long width) {
        cells += more;
        if (rows.size() > MAX_ROWS || width > Sheet.MAX_COLUMNS || cells > MAX_CELLS) {
            throw new BadInputException(
                    prefix + number, "a table may have 20,000 results, 250 columns and a million cells");
        }
    }
}
