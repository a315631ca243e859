package io.snstream.statistics.numeric;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** Maxima of functions of one variable that have a single peak. */
public final class Maxima {
    private static final int MAX_EVALUATIONS = 200;

    private Maxima() {}

    /** The peak between {@code from} and {@code to}, which is placed to within {@code accuracy}. */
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
