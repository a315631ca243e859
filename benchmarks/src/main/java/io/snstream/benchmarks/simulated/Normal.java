package io.snstream.benchmarks.simulated;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.hipparchus.special.Erf;

/** A normal variable whose mean is a line in x. {@code tail} is 1 − Φ. */
public record Normal(double intercept, double slope, double sigma, DoubleUnaryOperator tail) {
    public static final DoubleUnaryOperator HIPPARCHUS = z -> Erf.erfc(z / Math.sqrt(2)) / 2;

    public Normal(double intercept, double slope, double sigma) {
        this(intercept, slope, sigma, HIPPARCHUS);
    }

    public Normal with(DoubleUnaryOperator other) {
        return new Normal(intercept, slope, sigma, other);
    }

    public static Normal of(double mean, double sigma) {
        return new Normal(mean, 0, sigma);
    }

    /** With this mean at {@code x}. */
    public static Normal through(double x, double mean, double slope, double sigma) {
        return new Normal(mean - slope * x, slope, sigma);
    }

    public double mean(double x) {
        return intercept + slope * x;
    }

    public double below(double x, double value) {
        return tail.applyAsDouble((mean(x) - value) / sigma);
    }

    public double above(double x, double value) {
        return tail.applyAsDouble((value - mean(x)) / sigma);
    }

    public double density(double x, double value) {
        return Math.exp(-Math.pow((value - mean(x)) / sigma, 2) / 2) / (sigma * Math.sqrt(2 * Math.PI));
    }

    public double draw(double x, RandomGenerator random) {
        return random.nextGaussian(mean(x), sigma);
    }
}
