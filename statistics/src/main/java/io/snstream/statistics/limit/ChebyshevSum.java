package io.snstream.statistics.limit;

import io.snstream.statistics.formula.Expansion;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The sum of a smooth function f over many arguments, from its values at a few. With t the argument scaled to [−1, 1], f
 * is interpolated at the m points t_k = cos(π(k + ½)/m) by Chebyshev's polynomials T_j:
 *
 * <pre>c_j = (2/m) Σ_k f(t_k) T_j(t_k),   Σ_i f(t_i) = c_0·n/2 + Σ_{j ≥ 1} c_j Σ_i T_j(t_i)</pre>
 *
 * That is a weighted sum of the f(t_k), whose weights depend on the arguments alone.
 */
final class ChebyshevSum {
    /** So many arguments make it worth trying. */
    static final int FEWEST_ARGUMENTS = 128;

    private static final int POINTS = 48;

    /** The interpolation is accepted if its last few coefficients are within the accuracy. */
    private static final int CHECKED_COEFFICIENTS = 6;

    private static final double ACCURACY = 1e-10;

    /** T_j(t_k), by k and then j. */
    private static final double[][] POLYNOMIALS = new double[POINTS][];

    static {
        Arrays.setAll(POLYNOMIALS, k -> polynomials(Math.cos(Math.PI * (k + 0.5) / POINTS)));
    }

    private final double[] points = new double[POINTS];
    private final double[] weights = new double[POINTS];

    ChebyshevSum(double[] arguments) {
        DoubleSummaryStatistics range = Arrays.stream(arguments).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        double half = (range.getMax() - range.getMin()) / 2;
        double[] moments = new double[POINTS];
        for (double argument : arguments) {
            double[] terms = polynomials(half > 0 ? (argument - middle) / half : 0);
            Arrays.setAll(moments, j -> moments[j] + terms[j]);
        }
        moments[0] /= 2;
        for (int k = 0; k < POINTS; k++) {
            points[k] = middle + half * POLYNOMIALS[k][1];
            for (int j = 0; j < POINTS; j++) {
                weights[k] += 2 * moments[j] * POLYNOMIALS[k][j] / POINTS;
            }
        }
    }

    /** Empty where the function is not smooth enough between the least and the greatest argument. */
    Optional<Expansion> of(DoubleFunction<Expansion> function) {
        Expansion[] values = Arrays.stream(points).mapToObj(function).toArray(Expansion[]::new);
        for (int j = POINTS - CHECKED_COEFFICIENTS; j < POINTS; j++) {
            double coefficient = 0;
            for (int k = 0; k < POINTS; k++) {
                coefficient += 2 * values[k].value() * POLYNOMIALS[k][j] / POINTS;
            }
            if (!(Math.abs(coefficient) <= ACCURACY)) {
                return Optional.empty();
            }
        }
        return Optional.of(Expansion.weightedSum(weights, values));
    }

    private static double[] polynomials(double t) {
        double[] terms = new double[POINTS];
        terms[0] = 1;
        terms[1] = t;
        for (int j = 2; j < POINTS; j++) {
            terms[j] = 2 * t * terms[j - 1] - terms[j - 2];
        }
        return terms;
    }
}
