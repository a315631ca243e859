package io.snstream.statistics.numeric;

/** Logarithms for inner loops. */
public final class Logarithms {
    private Logarithms() {}

    /** ln(1 + x), with the rounding of 1 + x divided out. Java 17's own is a native call, and a profile's largest entry. */
    public static double onePlus(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * x / (sum - 1);
    }
}
