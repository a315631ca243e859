package io.snstream.ingest.sheet;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One row of a sheet.
 *
 * @param place where a person finds it
 * @param number its line or row in the file, from 1
 */
public record SheetRow(String place, long number, List<SheetCell> cells) {

    public SheetCell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : SheetCell.EMPTY;
    }

    public SheetRow withCells(List<SheetCell> other) {
        return new SheetRow(place, number, other);
    }

    public String text() {
        return cells.stream()
                .map(SheetCell::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public long filledCells() {
        return cells.stream().filter(cell -> !cell.blank()).count();
    }

    public long numericCells() {
        return cells.stream().filter(SheetCell::numeric).count();
    }
}
