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
        if (t < 0) {
            return 1 - new NoncentralT(degreesOfFreedom, -noncentrality).cumulativeProbability(-t);
        }
        double atZero = StandardNormal.survival(noncentrality);
        if (t * t == 0) {
            return atZero;
        }
        double mode = Math.floor(noncentrality * noncentrality / 2);
        double halves = noncentrality == 0 ? 0 : Math.signum(noncentrality) * series(t, mode + 0.5);
        return atZero + 0.5 * (series(t, mode) + halves);
    }

    public double quantile(double probability) {
        double z = StandardNormal.quantile(probability);
        double spread = Math.sqrt(1 + noncentrality * noncentrality / (2.0 * degreesOfFreedom));
        double reach = Math.sqrt(degreesOfFreedom);
        // On this scale the normal score of F is close to a line of slope 1, however heavy the tails are.
        DoubleUnaryOperator t = u -> noncentrality + spread * reach * Math.sinh(u / reach);
        double root = Roots.ofRising(
                u -> normalScore(cumulativeProbability(t.applyAsDouble(u))) - z, z, SEARCH_LIMIT * reach, ACCURACY);
        return t.applyAsDouble(root);
    }

    private static double normalScore(double probability) {
        return StandardNormal.quantile(Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, probability)));
    }

    /** The sum over k = mode + j for whole j, by the recurrence I_x(a + 1, b) = I_x(a, b) − gap(a). */
    private double series(double t, double mode) {
        double lambda = noncentrality * noncentrality / 2;
        double x = t * t / (t * t + degreesOfFreedom);
        double complement = degreesOfFreedom / (t * t + degreesOfFreedom);
        double a = mode + 0.5;
        double b = degreesOfFreedom / 2.0;
        double betaAtMode = x < 0.5 ? Beta.regularizedBeta(x, a, b) : 1 - Beta.regularizedBeta(complement, b, a);
        if (lambda == 0) {
            return mode == 0 ? betaAtMode : 0;
        }
        double weightAtMode = Math.exp(mode * Math.log(lambda) - lambda - Gamma.logGamma(mode + 1));
        double gapAtMode = Math.exp(a * Math.log(x) + b * Math.log(complement) - Beta.logBeta(a, b)) / a;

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
