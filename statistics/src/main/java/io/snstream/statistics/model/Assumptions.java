package io.snstream.statistics.model;

import java.util.OptionalDouble;

/** What is taken as known instead of being estimated. Each model uses the parts that apply to it. */
public final class Assumptions {
    public static final Assumptions NONE = new Assumptions(OptionalDouble.empty());

    private final OptionalDouble fixedSlope;

    private Assumptions(OptionalDouble fixedSlope) {
        this.fixedSlope = fixedSlope;
    }

    /** Fixes Basquin's slope, as weld codes do at −3. It has no meaning on a linear stress scale. */
    public Assumptions withFixedSlope(double slope) {
        if (!Double.isFinite(slope) || slope >= 0) {
            throw new IllegalArgumentException("a fixed slope must be negative, such as -3, but is " + slope);
        }
        return new Assumptions(OptionalDouble.of(slope));
    }

    public OptionalDouble fixedSlope() {
        return fixedSlope;
    }
}
