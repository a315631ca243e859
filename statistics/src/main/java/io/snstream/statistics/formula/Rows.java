package io.snstream.statistics.formula;

import java.util.Arrays;

/** The values of a formula's columns, row by row. It is filled by one thread before any other reads it. */
public final class Rows {
    private final int width;
    private double[] cells;
    private int size;

    public Rows(int width) {
        this.width = width;
        cells = new double[width];
    }

    /** One row. */
    public static Rows of(double... row) {
        Rows rows = new Rows(row.length);
        rows.add(row);
        return rows;
    }

    public void add(double... row) {
        if ((size + 1) * width > cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length);
        }
        System.arraycopy(row, 0, cells, size++ * width, width);
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    double get(int column, int row) {
        return cells[row * width + column];
    }

    void copy(int column, int first, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = get(column, first + i);
        }
    }
}
