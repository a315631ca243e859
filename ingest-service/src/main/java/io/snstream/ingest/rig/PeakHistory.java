package io.snstream.ingest.rig;

import java.util.Arrays;

/** The peaks of each cycle, reduced to the steady load, its drift, and the cycle at which it collapsed. */
final class PeakHistory {

    /** When this many are kept, every second one is dropped, and later cycles are kept half as often. */
    private static final int MAX_KEPT_CYCLES = 1 << 16;

    /** A peak or the range has collapsed below this share of its steady value, and has recovered above RECOVERED. */
    private static final double COLLAPSED = 0.2;

    private static final double RECOVERED = 0.5;

    private final double[] maxima = new double[MAX_KEPT_CYCLES];
    private final double[] minima = new double[MAX_KEPT_CYCLES];
    private int size;
    private long stride = 1;
    private long loaded;
    private long nextReview = 1;
    private Peaks usual = new Peaks(0, 0);
    private double collapse = Double.NaN;
    private double unloaded;

    void add(double cycle, double maximum, double minimum) {
        if (loaded > 0 && usual.shareLeft(maximum, minimum) < (collapsed() ? RECOVERED : COLLAPSED)) {
            collapse = collapsed() ? collapse : cycle;
            return;
        }
        unloaded += collapsed() ? cycle - collapse : 0;
        collapse = Double.NaN;
        if ((loaded++ & (stride - 1)) == 0) {
            keep(maximum, minimum);
        }
        if (loaded == nextReview) {
            usual = steady();
            nextReview += Math.max(1, loaded / 2);
        }
    }

    private void keep(double maximum, double minimum) {
        if (size == MAX_KEPT_CYCLES) {
            size /= 2;
            stride *= 2;
            for (int i = 0; i < size; i++) {
                maxima[i] = maxima[2 * i];
                minima[i] = minima[2 * i];
            }
        }
        maxima[size] = maximum;
        minima[size++] = minimum;
    }

    /** The number of recorded cycles that carried load. */
    long loaded() {
        return loaded;
    }

    boolean collapsed() {
        return !Double.isNaN(collapse);
    }

    /** The first cycle of a collapse that has lasted to the end. */
    double collapse() {
        return collapse;
    }

    /** The cycles of those collapses from which the load came back. */
    double unloaded() {
        return unloaded;
    }

    /** The medians of the peaks. */
    Peaks steady() {
        return between(0, size);
    }

    /** The most by which a peak differs between the first and the last fifth, as a share of the steady peak. */
    double drift() {
        int fifth = Math.max(1, size / 5);
        Peaks early = between(0, fifth);
        Peaks late = between(size - fifth, size);
        return Math.max(Math.abs(late.maximum - early.maximum), Math.abs(late.minimum - early.minimum))
                / steady().largest();
    }

    private Peaks between(int from, int to) {
        return new Peaks(median(Arrays.copyOfRange(maxima, from, to)), median(Arrays.copyOfRange(minima, from, to)));
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }

    record Peaks(double maximum, double minimum) {

        double largest() {
            return Math.max(Math.abs(maximum), Math.abs(minimum));
        }

        /** A broken specimen still takes compression, so where there was much tension that is judged by itself. */
        double shareLeft(double high, double low) {
            double range = maximum > minimum ? (high - low) / (maximum - minimum) : 1;
            return maximum > COLLAPSED * largest() ? Math.min(range, high / maximum) : range;
        }
    }
}
