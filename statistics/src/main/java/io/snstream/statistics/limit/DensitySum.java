package io.snstream.statistics.limit;

import io.snstream.statistics.formula.Expansion;

/**
 * Σ weight·φ(w)·φ(z)/(sigmaLimit·sigma) over the nodes of one failure, with its derivatives in (level, slope, ln sigma,
 * muLimit, ln sigmaLimit).  They are written out, since this sum is most of a fit's time and a formula is slow on
 * so few rows.
 */
final class DensitySum {
    private static final int SIZE = 5;

    private final double perSigma;
    private final double perLimitSigma;
    private final double[] sums = new double[Expansion.length(SIZE)];

    DensitySum(double sigma, double limitSigma) {
        perSigma = 1 / sigma;
        perLimitSigma = 1 / limitSigma;
    }

    /** Adds a node whose whole term is {@code term}, and whose stress in excess of the limit has the logarithm u. */
    void add(double term, double w, double z, double u) {
        double level = z * perSigma;
        double spread = z * z - 1;
        double mean = w * perLimitSigma;
        double limitSpread = w * w - 1;
        double levelLevel = term * spread * perSigma * perSigma;
        double levelSpread = term * level * (spread - 2);
        sums[0] += term;
        sums[1] += term * level;
        sums[2] += term * level * u;
        sums[3] += term * spread;
        sums[4] += term * mean;
        sums[5] += term * limitSpread;
        sums[6] += levelLevel;
        sums[7] += levelLevel * u;
        sums[8] += levelLevel * u * u;
        sums[9] += levelSpread;
        sums[10] += levelSpread * u;
        sums[11] += term * (spread * spread - 2 * z * z);
        sums[12] += term * mean * level;
        sums[13] += term * mean * level * u;
        sums[14] += term * mean * spread;
        sums[15] += term * limitSpread * perLimitSigma * perLimitSigma;
        sums[16] += term * limitSpread * level;
        sums[17] += term * limitSpread * level * u;
        sums[18] += term * limitSpread * spread;
        sums[19] += term * mean * (limitSpread - 2);
        sums[20] += term * (limitSpread * limitSpread - 2 * w * w);
    }

    /** Its logarithm, where the terms were given without their constant factor and divided by exp(shift). */
    Expansion log(double shift) {
        return Expansion.of(SIZE, sums).log(shift + Math.log(perSigma * perLimitSigma / (2 * Math.PI)));
    }
}
