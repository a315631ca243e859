package io.snstream.statistics.limit;

import io.snstream.statistics.formula.Expansion;

/**
 * The probability of failing by a life, or of outliving it, with its derivatives in (level, slope, ln sigma, muLimit,
 * ln sigmaLimit). A parameter changes that probability only by moving the curve z(w) that bounds the failures, so the
 * derivatives are integrals along the curve:
 *
 * <pre>∂F = ∫ φ(w) φ(z) ∂z dw for the line's parameters,   ∂F = ∫ φ(w) φ(z) ∂w |dz| for the limit's</pre>
 *
 * with z = (y − level − slope·u)/sigma and w = (log10 L − muLimit)/sigmaLimit.
 */
final class TailSum {
    private static final int SIZE = 5;

    private final double perSigma;
    private final double perLimitSigma;
    private final double[] sums = new double[Expansion.length(SIZE)];

    TailSum(double sigma, double limitSigma) {
        perSigma = 1 / sigma;
        perLimitSigma = 1 / limitSigma;
    }

    /** Adds a node, with φ(w)·φ(z) times its step in w and in z. Both are negated for the probability of outliving. */
    void add(double byW, double byZ, double w, double z, double u) {
        double level = -byW * perSigma;
        double spread = -byW * z;
        double levelLevel = level * z * perSigma;
        double levelSpread = level * (z * z - 1);
        double mean = w * perLimitSigma;
        double limitSpread = w * w - 1;
        sums[1] += level;
        sums[2] += level * u;
        sums[3] += spread;
        sums[4] -= byZ * perLimitSigma;
        sums[5] -= byZ * w;
        sums[6] += levelLevel;
        sums[7] += levelLevel * u;
        sums[8] += levelLevel * u * u;
        sums[9] += levelSpread;
        sums[10] += levelSpread * u;
        sums[11] += spread * (z * z - 1);
        sums[12] += level * mean;
        sums[13] += level * u * mean;
        sums[14] += spread * mean;
        sums[15] -= byZ * mean * perLimitSigma;
        sums[16] += level * limitSpread;
        sums[17] += level * u * limitSpread;
        sums[18] += spread * limitSpread;
        sums[19] -= byZ * perLimitSigma * limitSpread;
        sums[20] -= byZ * w * limitSpread;
    }

    /** With the probability itself, on the same scale as the nodes. */
    Expansion withValue(double probability) {
        sums[0] = probability;
        return Expansion.of(SIZE, sums);
    }
}
