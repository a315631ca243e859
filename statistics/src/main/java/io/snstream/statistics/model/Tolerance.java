package io.snstream.statistics.model;

import io.snstream.statistics.numeric.Require;

/** What a design curve promises: with this {@code confidence}, at least the share {@code survival} outlives it. */
public record Tolerance(double survival, double confidence) {
    public Tolerance {
        Require.probability("survival", survival);
        Require.probability("confidence", confidence);
    }

    public static Tolerance of(double survival, double confidence) {
        return new Tolerance(survival, confidence);
    }
}
