package io.snstream.statistics.classical;

import io.snstream.statistics.model.Tolerance;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Design values of the static strength, as mean − c·s for a normal distribution.
 *
 * @param aBasis 99% survival at 95% confidence
 * @param bBasis 90% survival at 95% confidence
 * @param characteristic at the survival and confidence asked for
 * @param hald the same by Hald's approximation; null where there are too few tests for it
 */
public record StaticStrength(
        int specimens,
        double mean,
        double standardDeviation,
        Allowable aBasis,
        Allowable bBasis,
        Allowable characteristic,
        @Nullable Allowable hald) {
    private static final int FEWEST = 3;

    public static Recipe<StaticStrength> of(List<Double> strengths, Tolerance tolerance) {
        double[] values = strengths.stream().mapToDouble(Double::doubleValue).toArray();
        int n = values.length;
        if (n < FEWEST || StatUtils.variance(values) == 0) {
            return Recipe.lacking("It needs three static tests that are not all equal, and there are " + n
                    + ". Test more specimens statically.");
        }
        double mean = StatUtils.mean(values);
        double deviation = Math.sqrt(StatUtils.variance(values));
        DoubleFunction<Allowable> below = factor -> new Allowable(factor, Math.max(0, mean - factor * deviation));
        double hald = new ToleranceFactors(tolerance).hald(n);
        return new Recipe.Done<>(new StaticStrength(
                n,
                mean,
                deviation,
                below.apply(new ToleranceFactors(Tolerance.of(0.99, 0.95)).oneSample(n)),
                below.apply(new ToleranceFactors(Tolerance.of(0.9, 0.95)).oneSample(n)),
                below.apply(new ToleranceFactors(tolerance).oneSample(n)),
                Double.isNaN(hald) ? null : below.apply(hald)));
    }

    /** A strength with its factor c. It is 0 where the tests scatter too much to show any. */
    public record Allowable(double factor, double strength) {}
}
