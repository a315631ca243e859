package io.snstream.statistics.numeric;

import java.util.List;

/**
 * The Weibull likelihood of one group of lives t, with the scale maximised out. Its maximum over the shape k solves
 *
 * <pre>1/k = Σ t^k·ln t / Σ t^k − the failures' mean ln t,   and then   scale^k = Σ t^k / failures,</pre>
 *
 * where the sums include the run-outs.
 */
public final class WeibullLikelihood {
    /** The shape is sought between e^−30 and e^30. */
    private static final double MAX_LOG_SHAPE = 30;

    private static final double ACCURACY = 1e-12;

    /** Less the longest, so that t^k cannot overflow. */
    private final double[] logLives;

    private final int failures;
    private final double logLongest;
    private final double failedSum;

    /** Of natural logarithms, in which the failures come first. It keeps the array, and changes it. */
    public WeibullLikelihood(double[] logLives, int failures) {
        double longest = Double.NEGATIVE_INFINITY;
        for (double logLife : logLives) {
            longest = logLife > longest ? logLife : longest;
        }
        double sum = 0;
        for (int i = 0; i < logLives.length; i++) {
            logLives[i] -= longest;
            sum += i < failures ? logLives[i] : 0;
        }
        this.logLives = logLives;
        this.failures = failures;
        logLongest = longest;
        failedSum = sum;
    }

    public double shape() {
        return commonShape(List.of(this));
    }

    /** The shape of groups that each have their own scale: the equation above, averaged over their failures. */
    public static double commonShape(List<WeibullLikelihood> groups) {
        int failures = 0;
        double failedSum = 0;
        for (WeibullLikelihood group : groups) {
            failures += group.failures;
            failedSum += group.failedSum;
        }
        double perFailure = 1.0 / failures;
        // The right side is at most −mean ln t, and at the root it is usually about half of that.
        double guess = Math.log(-2 / (failedSum * perFailure));
        return Math.exp(Roots.ofRising(
                logShape -> {
                    double shape = Math.exp(logShape);
                    double excess = 0;
                    for (WeibullLikelihood group : groups) {
                        excess += group.excess(shape);
                    }
                    // At a small shape, early run-outs can make it negative.
                    return logShape + Math.log(Math.max(excess * perFailure, 1e-15));
                },
                Double.isFinite(guess) ? guess : 0,
                MAX_LOG_SHAPE,
                ACCURACY));
    }

    /** The likeliest for this shape. */
    public double scale(double shape) {
        double sum = 0;
        for (double logLife : logLives) {
            sum += Math.exp(shape * logLife);
        }
        return Math.exp(logLongest + Math.log(sum / failures) / shape);
    }

    /** The right side of the equation, times the number of failures. */
    private double excess(double shape) {
        double weights = 0;
        double weighted = 0;
        for (double logLife : logLives) {
            double weight = Math.exp(shape * logLife);
            weights += weight;
            weighted += weight * logLife;
        }
        return failures * weighted / weights - failedSum;
    }
}
