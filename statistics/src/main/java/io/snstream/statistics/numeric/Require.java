package io.snstream.statistics.numeric;

/** Checks on arguments. Each refuses NaN too, and returns the value that it was given. */
public final class Require {
    private Require() {}

    public static double positive(String name, double value) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new IllegalArgumentException(name + " must be a positive number, but is " + value);
        }
        return value;
    }

    public static double probability(String name, double value) {
        if (!(value > 0 && value < 1)) {
            throw new IllegalArgumentException(name + " must lie between 0 and 1, such as 0.95, but is " + value);
        }
        return value;
    }
}
