package io.snstream.standalone.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A table whose columns are as wide as their cells. */
final class Columns {
    private final List<List<String>> rows = new ArrayList<>();

    void add(List<String> cells) {
        rows.add(cells);
    }

    /** The first {@code textColumns} are set to the left, and the rest, which hold numbers, to the right. */
    String text(int textColumns) {
        return String.join("\n", lines(column -> column < textColumns));
    }

    List<String> lines(IntPredicate setToLeft) {
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(width(column) - row.get(column).length());
                line.append("  ")
                        .append(setToLeft.test(column) ? row.get(column) + padding : padding + row.get(column));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private int width(int column) {
        return rows.stream()
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
    }
}
