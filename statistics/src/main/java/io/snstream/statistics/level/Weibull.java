package io.snstream.statistics.level;

import io.snstream.statistics.numeric.WeibullLikelihood;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.special.Gamma;

/** The distribution F = 1 − exp{−(t/scale)^shape}. */
public record Weibull(double shape, double scale) {

    /** By maximum likelihood, for lives that {@link Lives#scatter}. */
    public static Weibull fit(Lives lives) {
        WeibullLikelihood likelihood = likelihood(lives);
        double shape = likelihood.shape();
        return new Weibull(shape, likelihood.scale(shape));
    }

    /** Each group with its own scale. */
    public static List<Weibull> withOneShape(List<Lives> groups) {
        List<WeibullLikelihood> likelihoods =
                groups.stream().map(Weibull::likelihood).toList();
        double shape = WeibullLikelihood.commonShape(likelihoods);
        return likelihoods.stream()
                .map(group -> new Weibull(shape, group.scale(shape)))
                .toList();
    }

    private static WeibullLikelihood likelihood(Lives lives) {
        double[] failures = lives.failures();
        double[] logs = new double[lives.size()];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(i < failures.length ? failures[i] : lives.runouts()[i - failures.length]);
        }
        return new WeibullLikelihood(logs, failures.length);
    }

    /** The cumulative hazard, −ln(1 − F). */
    public double hazard(double life) {
        return Math.pow(life / scale, shape);
    }

    public double quantile(double probability) {
        return scale * Math.pow(-Math.log1p(-probability), 1 / shape);
    }

    public double mean() {
        return scale * Gamma.gamma(1 + 1 / shape);
    }

    public double coefficientOfVariation() {
        return Math.sqrt(Math.expm1(Gamma.logGamma(1 + 2 / shape) - 2 * Gamma.logGamma(1 + 1 / shape)));
    }

    /** Of the lives themselves, and not of their logarithms. */
    public double logLikelihood(Lives lives) {
        return Arrays.stream(lives.failures())
                        .map(life -> Math.log(shape / life) + shape * Math.log(life / scale) - hazard(life))
                        .sum()
                - Arrays.stream(lives.runouts()).map(this::hazard).sum();
    }
}
