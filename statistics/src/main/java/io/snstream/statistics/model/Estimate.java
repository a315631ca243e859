package io.snstream.statistics.model;

import java.util.function.DoubleUnaryOperator;

/** A value with its two-sided confidence interval. An end that the data do not close is infinite, or 0 for a life. */
public record Estimate(double value, double lower, double upper) {
    /** The estimate of a rising or falling function of this quantity. */
    public Estimate map(DoubleUnaryOperator monotone) {
        double one = monotone.applyAsDouble(lower);
        double other = monotone.applyAsDouble(upper);
        return new Estimate(monotone.applyAsDouble(value), Math.min(one, other), Math.max(one, other));
    }
}
