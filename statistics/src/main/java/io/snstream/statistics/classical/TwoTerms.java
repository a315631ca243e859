package io.snstream.statistics.classical;

import io.snstream.statistics.numeric.Maxima;
import io.snstream.statistics.specimen.Level;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;

/**
 * Harlow's Eq. 3, S = a/N^b + c/N^d, by least squares in stress on the levels' medians.
 *
 * @param rmse of the stress, over all failures. His bound lies twice that below the curve.
 */
public record TwoTerms(double a, double b, double c, double d, double rSquared, double rmse) {
    private static final double STEEPEST = 5;

    /** Given the exponents the coefficients are linear, so only those two are searched for. */
    static TwoTerms fit(List<Level> levels) {
        double[] stresses = levels.stream().mapToDouble(Level::meanStress).toArray();
        double[] lives = levels.stream().mapToDouble(Harlow::median).toArray();
        DoubleUnaryOperator flatFor = b -> Maxima.highest(d -> -solve(stresses, lives, b, d)[2], 0, 0.95 * b)
                .getPoint();
        double b = Math.exp(Maxima.highest(
                        log -> -solve(stresses, lives, Math.exp(log), flatFor.applyAsDouble(Math.exp(log)))[2],
                        Math.log(0.01),
                        Math.log(STEEPEST))
                .getPoint());
        double d = flatFor.applyAsDouble(b);
        double[] found = solve(stresses, lives, b, d);
        double rmse = Math.sqrt(levels.stream()
                .flatMap(level -> level.failures().stream())
                .mapToDouble(test -> Math.pow(
                        test.stress() - found[0] * Math.pow(test.cycles(), -b) - found[1] * Math.pow(test.cycles(), -d),
                        2))
                .average()
                .orElseThrow());
        return new TwoTerms(
                found[0],
                b,
                found[1],
                d,
                1 - found[2] / (stresses.length * StatUtils.populationVariance(stresses)),
                rmse);
    }

    /** The two coefficients, of which neither may be negative, and their squared error. */
    private static double[] solve(double[] stresses, double[] lives, double b, double d) {
        RealVector s = new ArrayRealVector(stresses);
        RealVector u = new ArrayRealVector(lives).map(life -> Math.pow(life, -b));
        RealVector v = new ArrayRealVector(lives).map(life -> Math.pow(life, -d));
        RealVector rest = u.subtract(u.projection(v));
        double a = Math.max(0, Math.min(s.dotProduct(rest) / rest.dotProduct(rest), s.dotProduct(v) / u.dotProduct(v)));
        double c = s.subtract(u.mapMultiply(a)).dotProduct(v) / v.dotProduct(v);
        return new double[] {a, Math.max(0, c), Math.pow(s.getDistance(u.combine(a, c, v)), 2)};
    }
}
