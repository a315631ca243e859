package io.snstream.statistics.numeric;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Roots of functions that are dear to evaluate and whose root is roughly known. */
public final class Roots {
    private static final int MAX_EVALUATIONS = 200;

    /** A secant step is lengthened by this much, so that it lands just beyond the root and brackets it. */
    private static final double OVERSHOOT = 1.05;

    private static final double MAX_GROWTH = 4;

    /** A value is taken as zero where it puts the root within this share of the accuracy. */
    private static final double NEGLIGIBLE = 0.1;

    private Roots() {}

    /**
     * The root of a rising function whose slope is about 1 near the root, to within {@code accuracy}.
     *
     * @return an infinity where the function has not crossed zero within ±{@code limit}
     */
    public static double ofRising(DoubleUnaryOperator function, double guess, double limit, double accuracy) {
        double x = Math.max(-limit, Math.min(limit, guess));
        double value = function.applyAsDouble(x);
        double direction = -Math.signum(value);
        double step = OVERSHOOT * Math.min(Math.abs(value), MAX_GROWTH);
        for (int i = 0; i < MAX_EVALUATIONS && !Double.isNaN(value); i++) {
            if (Math.abs(value) <= accuracy) {
                return x;
            }
            if (x * direction >= limit) {
                return direction * Double.POSITIVE_INFINITY;
            }
            double next = Math.max(-limit, Math.min(limit, x + direction * step));
            double nextValue = function.applyAsDouble(next);
            if (nextValue * direction >= 0) {
                return between(function, x, value, next, nextValue, accuracy);
            }
            double secant = OVERSHOOT * nextValue / (value - nextValue);
            step *= secant > 0 ? Math.min(secant, MAX_GROWTH) : MAX_GROWTH;
            x = next;
            value = nextValue;
        }
        throw new ArithmeticException("no root was found near " + guess);
    }

    /** The root between two points whose values are known and differ in sign. */
    public static double between(
            DoubleUnaryOperator function, double a, double valueAtA, double b, double valueAtB, double accuracy) {
        double start =
                Math.max(Math.min(a, b), Math.min(Math.max(a, b), a + (b - a) * valueAtA / (valueAtA - valueAtB)));
        if (!(Math.abs(start - a) > 0 && Math.abs(start - b) > 0)) {
            start = (a + b) / 2;
        }
        if (Math.abs(b - a) <= accuracy) {
            return start;
        }
        // Hipparchus's solver stops early only at an exact zero. It would spend one more evaluation on closing the
        // bracket.
        double zero = NEGLIGIBLE * accuracy * Math.min(1, Math.abs((valueAtB - valueAtA) / (b - a)));
        UnivariateFunction snapped = x -> {
            double value = x == a ? valueAtA : x == b ? valueAtB : function.applyAsDouble(x);
            return Math.abs(value) <= zero ? 0 : value;
        };
        return new BrentSolver(1e-14, accuracy, accuracy)
                .solve(MAX_EVALUATIONS, snapped, Math.min(a, b), Math.max(a, b), start);
    }
}
