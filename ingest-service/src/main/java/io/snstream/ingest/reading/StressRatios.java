package io.snstream.ingest.reading;

/** R = minimum / maximum, from the two peaks of a cycle. */
public final class StressRatios {

    /** Stands for R = −∞, the cycle from zero to compression. */
    public static final double ZERO_TO_COMPRESSION = -1e6;

    private StressRatios() {}

    public static double of(double maximum, double minimum) {
        return maximum == 0
                ? ZERO_TO_COMPRESSION
                : Math.max(ZERO_TO_COMPRESSION, Math.min(-ZERO_TO_COMPRESSION, minimum / maximum)) + 0.0;
    }

    /** The smaller peak over the larger: R within ±1, and 1/R beyond. Noise moves it alike at every R. */
    public static double folded(double ratio) {
        return Math.abs(ratio) > 1 ? 1 / ratio : ratio;
    }
}
