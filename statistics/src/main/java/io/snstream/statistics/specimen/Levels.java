package io.snstream.statistics.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Groups stresses into levels: those within the share {@code tolerance} of a level's lowest belong to it. */
public record Levels(double tolerance) {
    /** Rigs hold a nominal load to a few tenths of a percent. */
    static final Levels DEFAULT = new Levels(0.005);

    /** Keeps 201 within 0.5% of 200, although 200 × 1.005 rounds to just below it. */
    private static final double ROUNDING = 1e-12;

    public Levels {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new IllegalArgumentException("the level tolerance must be from 0 to below 1, but is " + tolerance);
        }
    }

    public int count(double[] stresses) {
        double[] sorted = stresses.clone();
        Arrays.sort(sorted);
        return ends(sorted.length, i -> sorted[i]).size();
    }

    /** For each level, the index just past it. */
    List<Integer> ends(int size, IntToDoubleFunction sortedStress) {
        List<Integer> ends = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= size; i++) {
            if (i == size || !same(sortedStress.applyAsDouble(start), sortedStress.applyAsDouble(i))) {
                ends.add(i);
                start = i;
            }
        }
        return ends;
    }

    boolean same(double lowest, double stress) {
        return stress <= lowest * (1 + tolerance + ROUNDING);
    }
}
