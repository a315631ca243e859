package io.snstream.statistics.specimen;

import io.snstream.statistics.numeric.Require;

/**
 * One test. A specimen that has not failed is a run-out, whether it was stopped or is still running: its life is known
 * only to exceed {@code cycles}.
 */
public record Specimen(double stress, double cycles, boolean failed) {
    public Specimen {
        Require.positive("stress", stress);
        Require.positive("cycles", cycles);
    }

    public static Specimen failure(double stress, double cycles) {
        return new Specimen(stress, cycles, true);
    }

    public static Specimen runout(double stress, double cycles) {
        return new Specimen(stress, cycles, false);
    }
}
