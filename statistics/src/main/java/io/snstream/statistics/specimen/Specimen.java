package io.snstream.statistics.specimen;

import io.snstream.statistics.numeric.Require;

/**
 * One test. A specimen that has not failed is a run-out, whether it was stopped or is still running: its life is known
 * only to exceed {@code cycles}, and it has no origin.
 */
public record Specimen(double stress, double cycles, boolean failed, Origin origin) {

    public Specimen {
        Require.positive("stress", stress);
        Require.positive("cycles", cycles);
        origin = failed ? origin : Origin.UNKNOWN;
    }

    public Specimen(double stress, double cycles, boolean failed) {
        this(stress, cycles, failed, Origin.UNKNOWN);
    }

    public static Specimen failure(double stress, double cycles) {
        return new Specimen(stress, cycles, true);
    }

    public static Specimen failure(double stress, double cycles, Origin origin) {
        return new Specimen(stress, cycles, true, origin);
    }

    public static Specimen runout(double stress, double cycles) {
        return new Specimen(stress, cycles, false);
    }
}
