package io.snstream.statistics.numeric;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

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

    /** On the scale of asinh, this reaches quantiles of 10^17 standard deviations. */
    private static final double SEARCH_LIMIT = 40;

    private static final double SMALLEST_TAIL = 1e-15;

    public NoncentralT {
        if (degreesOfFreedom < 1 || !Double.isFinite(noncentrality)) {
            throw new IllegalArgumentException(
                    "no t distribution has " + degreesOfFreedom + " degrees of freedom about " + noncentrality);
        }
    }

    public double cumulativeProbability(double t) {
        return cumulative().applyAsDouble(t);
    }

    public double quantile(double probability) {
        double z = StandardNormal.quantile(probability);
        double spread = Math.sqrt(1 + noncentrality * noncentrality / (2.0 * degreesOfFreedom));
        double reach = Math.sqrt(degreesOfFreedom);
        // On this scale the normal score of F is close to a line of slope 1, however heavy the tails are.
        DoubleUnaryOperator t = u -> noncentrality + spread * reach * Math.sinh(u / reach);
        DoubleUnaryOperator cumulative = cumulative();
        double root = Roots.ofRising(
                u -> normalScore(cumulative.applyAsDouble(t.applyAsDouble(u))) - z, z, SEARCH_LIMIT * reach, ACCURACY);
        return t.applyAsDouble(root);
    }

    private static double normalScore(double probability) {
        return StandardNormal.quantile(Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, probability)));
    }

    /** What does not depend on t is worked out once. */
    private DoubleUnaryOperator cumulative() {
        double lambda = noncentrality * noncentrality / 2;
        Series wholes = Series.of(degreesOfFreedom, lambda, Math.floor(lambda));
        Series halves = Series.of(degreesOfFreedom, lambda, Math.floor(lambda) + 0.5);
        return t -> {
            double delta = t < 0 ? -noncentrality : noncentrality;
            double sum = t * t == 0 ? 0 : wholes.at(t) + (delta == 0 ? 0 : Math.signum(delta) * halves.at(t));
            double mirrored = StandardNormal.survival(delta) + 0.5 * sum;
            return t < 0 ? 1 - mirrored : mirrored;
        };
    }

    /** The sum over k = mode + j for whole j, by the recurrence I_x(a + 1, b) = I_x(a, b) − gap(a). */
    private record Series(int freedom, double lambda, double mode, double weightAtMode, double logBeta) {
        static Series of(int freedom, double lambda, double mode) {
            return new Series(
                    freedom,
                    lambda,
                    mode,
                    Math.exp(mode * Math.log(lambda) - lambda - Gamma.logGamma(mode + 1)),
                    Beta.logBeta(mode + 0.5, freedom / 2.0));
        }

        double at(double t) {
            double x = t * t / (t * t + freedom);
            double complement = freedom / (t * t + freedom);
            double a = mode + 0.5;
            double b = freedom / 2.0;
            double betaAtMode = x < 0.5 ? Beta.regularizedBeta(x, a, b) : 1 - Beta.regularizedBeta(complement, b, a);
            if (lambda == 0) {
                return mode == 0 ? betaAtMode : 0;
            }
            double gapAtMode = Math.exp(a * Math.log(x) + b * Math.log(complement) - logBeta) / a;
            double sum = 0;
            double weight = weightAtMode;
            double beta = betaAtMode;
            double gap = gapAtMode;
            for (double k = mode; weight > NEGLIGIBLE_WEIGHT; k++) {
                sum += weight * beta;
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
            }
            return sum;
        }
    }
}
