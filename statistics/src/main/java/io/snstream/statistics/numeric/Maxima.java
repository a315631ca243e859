package io.snstream.statistics.numeric;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** Maxima of functions of one variable. */
public final class Maxima {
    private static final int MAX_EVALUATIONS = 200;

    private static final int GRID = 24;

    private Maxima() {}

    /** The highest point of a function that may have several peaks, by a scan and then a search. It may be an end itself. */
    public static UnivariatePointValuePair highest(DoubleUnaryOperator function, double from, double to) {
        IntToDoubleFunction at = i -> i >= GRID ? to : from + (to - from) * Math.max(0, i) / GRID;
        double[] values =
                IntStream.rangeClosed(0, GRID).mapToDouble(at).map(function).toArray();
        int best = IntStream.rangeClosed(0, GRID)
                .filter(i -> !Double.isNaN(values[i]))
                .reduce((i, j) -> values[j] > values[i] ? j : i)
                .orElseThrow();
        UnivariatePointValuePair peak =
                between(function, at.applyAsDouble(best - 1), at.applyAsDouble(best + 1), 1e-9 * (to - from));
        return peak.getValue() > values[best] + 1e-13 * Math.abs(values[best])
                ? peak
                : new UnivariatePointValuePair(at.applyAsDouble(best), values[best]);
    }

    /** The single peak between {@code from} and {@code to}, which is placed to within {@code accuracy}. */
    public static UnivariatePointValuePair between(
            DoubleUnaryOperator function, double from, double to, double accuracy) {
        return new BrentOptimizer(1e-10, accuracy)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to));
    }
}
