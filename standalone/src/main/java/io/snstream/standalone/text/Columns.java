package io.snstream.standalone.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A table whose columns are as wide as their cells. */
final class Columns {
    private final List<List<String>> rows = new ArrayList<>();

    void add(List<String> cells) {
        rows.add(cells);
    }

    int size() {
        return rows.size();
    }

    /** The first {@code textColumns} are set to the left, and the rest, which hold numbers, to the right. */
    String text(int textColumns) {
        StringJoiner lines = new StringJoiner("\n");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(width(column) - row.get(column).length());
                line.append("  ").append(column < textColumns ? row.get(column) + padding : padding + row.get(column));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines.toString();
    }

    private int width(int column) {
        return rows.stream()
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
    }
}
