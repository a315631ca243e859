package io.snstream.statistics.formula;

import java.util.Arrays;

/** The values of a formula's columns, row by row. It is filled by one thread before any other reads it. */
public final class Rows {
    private final int width;
    private final double[] knowns;
    private double[] cells;
    private int size;

    /** {@code knowns} are the values of the {@link Term#known} constants. */
    public Rows(int width, double... knowns) {
        this.knowns = knowns;
        this.width = width;
        cells = new double[width];
    }

    /** One row. */
    public static Rows of(double... row) {
        return of(new double[0], row);
    }

    public static Rows of(double[] knowns, double... row) {
        Rows rows = new Rows(row.length, knowns);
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

    double known(int index) {
        return knowns[index];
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
