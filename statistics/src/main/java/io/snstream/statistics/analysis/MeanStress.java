package io.snstream.statistics.analysis;

import io.snstream.statistics.numeric.Require;

/** Damage parameters that put cycles of different R ratios on one curve. Each needs a cycle with tension, R below 1. */
public final class MeanStress {
    private MeanStress() {}

    /** Walker's equivalent amplitude, Smax^(1 − γ)·Sa^γ. */
    public static double walker(double amplitude, double rRatio, double exponent) {
        return Math.pow(maximum(amplitude, rRatio), 1 - exponent) * Math.pow(amplitude, exponent);
    }

    /** The parameter of Smith, Watson and Topper in stress, √(Smax·Sa): Walker's with γ = ½. */
    public static double smithWatsonTopper(double amplitude, double rRatio) {
        return walker(amplitude, rRatio, 0.5);
    }

    /** Their parameter with the strain amplitude, Smax·εa. */
    public static double smithWatsonTopper(double amplitude, double rRatio, double strainAmplitude) {
        return maximum(amplitude, rRatio) * Require.positive("the strain amplitude", strainAmplitude);
    }

    /** Sa = Smax·(1 − R)/2. */
    private static double maximum(double amplitude, double rRatio) {
        if (!(rRatio < 1)) {
            throw new IllegalArgumentException("a cycle with tension has an R ratio below 1, but this is " + rRatio);
        }
        return 2 * Require.positive("the amplitude", amplitude) / (1 - rRatio);
    }
}
