package io.snstream.ingest.rig;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tells the log of one test from a table of specimens by its numbers. In a log the count rises by a schedule or from the
 * first cycles, and the load stays the same. In a table that is sorted by life the count rises too, but irregularly.
 */
final class LogShape {

    /** What the numbers look like. */
    enum Verdict {
        TABLE,
        /** Sorted lives at one stress, or an irregular log of a set value. */
        ONE_LEVEL,
        DOUBTFUL,
        LOG
    }

    private static final int MIN_COUNTS = 4;
    private static final int MIN_COUNTS_IN_DOUBT = 8;
    private static final int MANY_COUNTS = 20;

    /** A log begins by this cycle. */
    private static final double EARLY = 10;

    /** What holds of this share of the rows holds of the log, which also has a run-in and a collapse. */
    private static final double MAJORITY = 0.7;

    /** For each distinct count, in order: the count, its largest load, and its number of rows. */
    private final List<double[]> groups = new ArrayList<>();

    private final int rows;
    private final double median;

    /** Of the rows up to the first fall of the count, after which another test would begin. */
    private LogShape(double[] counts, double[] loads) {
        int row = 0;
        for (; row < counts.length && (row == 0 || counts[row] >= counts[row - 1]); row++) {
            if (row == 0 || Math.floor(counts[row]) > Math.floor(counts[row - 1])) {
                groups.add(new double[] {Math.floor(counts[row]), 0, 0});
            }
            double[] group = groups.get(groups.size() - 1);
            group[1] = Math.max(group[1], Math.abs(loads[row]));
            group[2]++;
        }
        rows = row;
        median = groups.stream()
                .mapToDouble(group -> group[1])
                .sorted()
                .skip(groups.size() / 2)
                .findFirst()
                .orElse(Double.NaN);
    }

    static Verdict of(double[] counts, double[] loads) {
        LogShape shape = new LogShape(counts, loads);
        boolean whole = shape.rows == counts.length;
        if (shape.isSampled()) {
            return Verdict.LOG;
        }
        if (shape.groups.size() < MIN_COUNTS) {
            return Verdict.TABLE;
        }
        if (!whole) {
            // A table that is sorted by level and life also begins with a rising count at one load.
            return shape.isLog() && (shape.isRound() || shape.isEvenlySpaced() || shape.distinctLoads() > 2)
                    ? Verdict.LOG
                    : Verdict.TABLE;
        }
        return shape.isLog() ? Verdict.LOG : shape.inDoubt();
    }

    /** Many samples in each of the first cycles. */
    private boolean isSampled() {
        return rows >= 5 * MANY_COUNTS
                && count(0) <= 1
                && rows >= MIN_COUNTS_IN_DOUBT * groups.size()
                && count(groups.size() - 1) <= groups.size();
    }

    private boolean isLog() {
        int size = groups.size();
        boolean early = count(0) <= EARLY;
        if (shareWithin(0.1) < MAJORITY) {
            return early && isDriftingLog();
        }
        boolean collapses = load(size - 1) < median / 2 && (early || shareWithin(0.03) >= MAJORITY);
        return collapses
                || isEvenlySpaced()
                || (early && (shareWithin(0.03) >= MAJORITY || size >= MANY_COUNTS || isRound()));
    }

    /** Under strain control, or in a stepped test, the load changes as the log goes on. */
    private boolean isDriftingLog() {
        int size = groups.size();
        boolean scheduled =
                size >= MIN_COUNTS_IN_DOUBT && shareWithin(0.3) >= MAJORITY && (isRound() || isEvenlySpaced());
        return scheduled || (size >= MANY_COUNTS && (isEvenlySpaced() || isSmooth()));
    }

    private Verdict inDoubt() {
        int size = groups.size();
        boolean startsAsLog = size >= MIN_COUNTS_IN_DOUBT && count(2) <= EARLY && shareWithin(0.3) >= MAJORITY;
        if (startsAsLog || (size >= MANY_COUNTS && isEvenlySpaced())) {
            return Verdict.DOUBTFUL;
        }
        if (size < MIN_COUNTS_IN_DOUBT || shareWithin(0.03) < MAJORITY) {
            return Verdict.TABLE;
        }
        return distinctLoads() > 2 || isRound() || count(size - 1) > 100 * count(0)
                ? Verdict.DOUBTFUL
                : Verdict.ONE_LEVEL;
    }

    private double shareWithin(double tolerance) {
        return share(i -> Math.abs(load(i) - median) <= tolerance * median, 0);
    }

    /** Rounded lives are evenly spaced too where they are dense, but some are then tied and others not. */
    private boolean isEvenlySpaced() {
        return groups.size() > MIN_COUNTS
                && share(i -> count(i) - count(i - 1) == count(i - 1) - count(i - 2), 2) >= 0.6
                && share(i -> groups.get(i)[2] == groups.get(i - 1)[2], 1) >= MAJORITY;
    }

    private boolean isSmooth() {
        return 2 * distinctLoads() > groups.size()
                && share(i -> Math.abs(load(i) - load(i - 1)) <= 0.02 * median, 1) >= MAJORITY;
    }

    /** As in 10, 20, 50, 100. */
    private boolean isRound() {
        return share(i -> BigDecimal.valueOf(count(i)).stripTrailingZeros().precision() == 1, 0) >= MAJORITY;
    }

    private long distinctLoads() {
        return groups.stream().mapToDouble(group -> group[1]).distinct().count();
    }

    private double share(IntPredicate test, int from) {
        return (double) IntStream.range(from, groups.size()).filter(test).count() / (groups.size() - from);
    }

    private double count(int group) {
        return groups.get(group)[0];
    }

    private double load(int group) {
        return groups.get(group)[1];
    }
}
