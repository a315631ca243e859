package io.snstream.statistics.numeric;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.ContinuedFraction;

/**
 * The non-central t distribution, which Hipparchus lacks. For t ≥ 0, with x = t²/(t² + ν) and λ = δ²/2,
 *
 * <pre>F(t) = Φ(−δ) + ½ Σ w(k) · I_x(k + ½, ν/2),   w(k) = ±e^(−λ) λ^k / Γ(k + 1),   k = 0, ½, 1, …</pre>
 *
 * where the half-integer terms carry the sign of δ. The sum runs outward from its largest weight, since e^(−λ) itself
 * underflows from δ = 38.
 */
public record NoncentralT(int degreesOfFreedom, double noncentrality) {
    private static final double NEGLIGIBLE_WEIGHT = 1e-17;
    private static final double ACCURACY = 1e-10;
    private static final double FRACTION_ACCURACY = 1e-14;

    /** On the scale of asinh, this reaches quantiles of 10^17 standard deviations. */
    private static final double SEARCH_LIMIT = 40;

    private static final double SMALLEST_TAIL = 1e-15;

    private static final int HALLEY_STEPS = 4;

    /** In standard deviations. Halley's method cubes its error, so a step this short leaves it below the accuracy. */
    private static final double LAST_STEP = 1e-4;

    public NoncentralT {
        if (degreesOfFreedom < 1 || !Double.isFinite(noncentrality)) {
            throw new IllegalArgumentException(
                    "no t distribution has " + degreesOfFreedom + " degrees of freedom about " + noncentrality);
        }
    }

    public double cumulativeProbability(double t) {
        return cumulative().apply(t).getValue();
    }

    public double quantile(double probability) {
        double z = StandardNormal.quantile(probability);
        double spread = Math.sqrt(1 + noncentrality * noncentrality / (2.0 * degreesOfFreedom));
        DoubleFunction<UnivariateDerivative2> cumulative = cumulative();
        double t = approximateQuantile(z);
        for (int i = 0; i < HALLEY_STEPS && Double.isFinite(t); i++) {
            UnivariateDerivative2 at = cumulative.apply(t);
            double newton = (probability - at.getValue()) / at.getFirstDerivative();
            t += newton / (1 + newton * at.getSecondDerivative() / (2 * at.getFirstDerivative()));
            if (Math.abs(newton) < LAST_STEP * spread) {
                return t;
            }
        }
        return bracketedQuantile(cumulative, z, spread);
    }

    /**
     * Solves t·(1 − 1/4ν) − δ = z·√(1 + t²/2ν) (Abramowitz and Stegun, 26.7.10). NaN where the tail is too heavy for it.
     */
    private double approximateQuantile(double z) {
        double shrink = 1 - 0.25 / degreesOfFreedom;
        double leading = shrink * shrink - z * z / (2.0 * degreesOfFreedom);
        double root = Math.sqrt(leading + noncentrality * noncentrality / (2.0 * degreesOfFreedom));
        return leading > 0 ? (shrink * noncentrality + z * root) / leading : Double.NaN;
    }

    /** Slower, but sure also with very few degrees of freedom. */
    private double bracketedQuantile(DoubleFunction<UnivariateDerivative2> cumulative, double z, double spread) {
        double reach = Math.sqrt(degreesOfFreedom);
        // On this scale the normal score of F is close to a line of slope 1, however heavy the tails are.
        DoubleUnaryOperator t = u -> noncentrality + spread * reach * Math.sinh(u / reach);
        double root = Roots.ofRising(
                u -> normalScore(cumulative.apply(t.applyAsDouble(u)).getValue()) - z,
                z,
                SEARCH_LIMIT * reach,
                ACCURACY);
        return t.applyAsDouble(root);
    }

    private static double normalScore(double probability) {
        return StandardNormal.quantile(Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, probability)));
    }

    /** F with its first two derivatives. What does not depend on t is worked out once. */
    private DoubleFunction<UnivariateDerivative2> cumulative() {
        double lambda = noncentrality * noncentrality / 2;
        Series wholes = Series.of(degreesOfFreedom, lambda, Math.floor(lambda));
        Series halves = Series.of(degreesOfFreedom, lambda, Math.floor(lambda) + 0.5);
        return t -> {
            double delta = t < 0 ? -noncentrality : noncentrality;
            if (t * t == 0) {
                return new UnivariateDerivative2(StandardNormal.survival(delta), Double.NaN, Double.NaN);
            }
            UnivariateDerivative2 mirrored = wholes.at(t)
                    .add(halves.at(t).multiply(Math.signum(delta)))
                    .multiply(0.5)
                    .add(StandardNormal.survival(delta));
            return t < 0 ? mirrored.negate().add(1) : mirrored;
        };
    }

    /**
     * The sum over k = mode + j for whole j, by the recurrence I_x(a + 1, b) = I_x(a, b) − gap(a). The derivative of
     * I_x(a, b) in t is 2a·gap(a)/t, and that of gap(a) is 2·gap(a)·(a·(1 − x) − b·x)/t.
     */
    private record Series(int freedom, double lambda, double mode, double weightAtMode, double logBeta) {
        static Series of(int freedom, double lambda, double mode) {
            return new Series(
                    freedom,
                    lambda,
                    mode,
                    Math.exp((mode == 0 ? 0 : mode * Math.log(lambda)) - lambda - Gamma.logGamma(mode + 1)),
                    Beta.logBeta(mode + 0.5, freedom / 2.0));
        }

        UnivariateDerivative2 at(double t) {
            double x = t * t / (t * t + freedom);
            double complement = freedom / (t * t + freedom);
            double a = mode + 0.5;
            double b = freedom / 2.0;
            double gapAtMode = Math.exp(a * Math.log(x) + b * Math.log(complement) - logBeta) / a;
            double betaAtMode = x < (a + 1) / (a + b + 2)
                    ? gapAtMode * betaOverGap(x, a, b)
                    : 1 - gapAtMode * a / b * betaOverGap(complement, b, a);
            double sum = 0;
            double gapsByA = 0;
            double gapsBySquare = 0;
            double weight = weightAtMode;
            double beta = betaAtMode;
            double gap = gapAtMode;
            for (double k = mode; weight > NEGLIGIBLE_WEIGHT; k++) {
                sum += weight * beta;
                gapsByA += weight * gap * (k + 0.5);
                gapsBySquare += weight * gap * (k + 0.5) * (k + 0.5);
                beta -= gap;
                gap *= x * (k + 0.5 + b) / (k + 1.5);
                weight *= lambda / (k + 1);
            }
            weight = weightAtMode;
            beta = betaAtMode;
            gap = gapAtMode;
            for (double k = mode; k >= 1 && weight > NEGLIGIBLE_WEIGHT; k--) {
                gap *= (k + 0.5) / (x * (k - 0.5 + b));
                beta += gap;
                weight *= k / lambda;
                sum += weight * beta;
                gapsByA += weight * gap * (k - 0.5);
                gapsBySquare += weight * gap * (k - 0.5) * (k - 0.5);
            }
            double bend = 2 * (complement * gapsBySquare - b * x * gapsByA) - gapsByA;
            return new UnivariateDerivative2(sum, 2 * gapsByA / t, 2 * bend / (t * t));
        }

        /**
         * I_x(a, b)/gap(a), by the continued fraction of Abramowitz and Stegun, 26.5.8. Hipparchus's incomplete beta
         * function would work out the gap again, which is most of its time.
         */
        private static double betaOverGap(double x, double a, double b) {
            return 1
                    / new ContinuedFraction() {
                        @Override
                        public double getA(int n, double at) {
                            return 1;
                        }

                        @Override
                        public double getB(int n, double at) {
                            int m = n / 2;
                            double product = n % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m);
                            return product * at / ((a + n - 1) * (a + n));
                        }
                    }.evaluate(x, FRACTION_ACCURACY);
        }
    }
}
