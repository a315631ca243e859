package io.snstream.statistics.classical;

import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.numeric.NoncentralT;
import io.snstream.statistics.numeric.StandardNormal;

/**
 * How many standard deviations c a design value lies below the mean, for normal scatter. Equation numbers are those of
 * Ronold and Echtermeyer (2022).
 */
public record ToleranceFactors(Tolerance tolerance) {

    /** For n values of one quantity, such as static strengths (Eq. 7). */
    public double oneSample(int n) {
        return factor(1 / Math.sqrt(n), atLeast(2, n) - 1);
    }

    /** Hald's approximation to that (Eq. 8, with the divisor that the print lacks). NaN where n is too small for it. */
    public double hald(int n) {
        double u = StandardNormal.quantile(tolerance.confidence());
        double shrink = 1 - u * u / (2 * (atLeast(2, n) - 1));
        return shrink > 0 ? (z() + u * Math.sqrt(shrink / n + z() * z() / (2 * (n - 1)))) / shrink : Double.NaN;
    }

    /** For a line through n failures, where its standard error is h standard deviations (Eq. 11–14). */
    public double exact(int n, double h) {
        return factor(h, atLeast(3, n) - 2);
    }

    /** For tests spread evenly over a length Lx, at {@code offset} = Δx/Lx from their middle (Eq. 15 and 16). */
    public double uniform(int n, double offset) {
        return exact(n, Math.sqrt(1.0 / n + spread(n) * offset * offset));
    }

    /** The closed form that approximates {@link #uniform} (Eq. 18–22). NaN where n is too small for it. */
    public double hyperbolic(int n, double offset) {
        double u = StandardNormal.quantile(tolerance.confidence());
        double shrink = 1 - u * u / (2 * (atLeast(3, n) - 2));
        double c1 = z() / shrink;
        double c2 = uniform(n, 0) - c1;
        double c3 = new NoncentralT(n - 2, 0).quantile(tolerance.confidence()) * Math.sqrt(spread(n));
        return shrink > 0 && c2 >= 0 ? c1 + Math.hypot(c2, c3 * offset) : Double.NaN;
    }

    private double factor(double h, int freedom) {
        return h * new NoncentralT(freedom, z() / h).quantile(tolerance.confidence());
    }

    private double z() {
        return StandardNormal.quantile(tolerance.survival());
    }

    private static double spread(int n) {
        return 12.0 * n / ((double) n * n - 1);
    }

    private static int atLeast(int fewest, int n) {
        if (n < fewest) {
            throw new IllegalArgumentException("the factor needs " + fewest + " specimens, and there are " + n);
        }
        return n;
    }
}
