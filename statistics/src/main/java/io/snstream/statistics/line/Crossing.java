package io.snstream.statistics.line;

import io.snstream.statistics.numeric.Maxima;
import io.snstream.statistics.numeric.Roots;
import java.util.function.DoubleUnaryOperator;

/**
 * Where a lower bound on life, less a target, falls through zero. Such a bound is concave: if the slope is uncertain
 * it has a peak, turns down again towards low stress, and may never reach the target.
 */
final class Crossing {
    private static final double ACCURACY = 1e-9;
    private static final double PEAK_ACCURACY = 1e-5;

    /** In decades of the fitted line's life. No design uses a stress so far from its tests. */
    private static final double REACH = 1e4;

    private Crossing() {}

    /** The highest root of a concave function that falls with a slope near −1 around 0; −∞ if it has none. */
    static double highest(DoubleUnaryOperator margin) {
        double x = 0;
        double value = margin.applyAsDouble(x);
        if (value >= 0) {
            return Roots.ofRising(at -> -margin.applyAsDouble(at), value, REACH, ACCURACY);
        }
        double before = x;
        double valueBefore = value;
        for (double step = Math.max(-value, PEAK_ACCURACY); step < REACH; step *= 2) {
            double next = x - step;
            double nextValue = margin.applyAsDouble(next);
            if (nextValue >= 0) {
                return Roots.between(margin, next, nextValue, x, value, ACCURACY);
            }
            if (nextValue < value) {
                var peak = Maxima.between(margin, next, before, PEAK_ACCURACY);
                return peak.getValue() < 0
                        ? Double.NEGATIVE_INFINITY
                        : Roots.between(margin, peak.getPoint(), peak.getValue(), before, valueBefore, ACCURACY);
            }
            before = x;
            valueBefore = value;
            x = next;
            value = nextValue;
        }
        return Double.NEGATIVE_INFINITY;
    }
}
