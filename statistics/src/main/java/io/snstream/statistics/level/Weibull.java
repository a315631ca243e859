package io.snstream.statistics.level;

import io.snstream.statistics.numeric.Roots;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/** The distribution F = 1 − exp{−(t/scale)^shape}. */
public record Weibull(double shape, double scale) {

    /** By maximum likelihood, for lives that {@link Lives#scatter}. */
    public static Weibull fit(Lives lives) {
        return withOneShape(List.of(lives)).get(0);
    }

    /** Each group with its own scale. Given the shape the scales have a closed form, so one root is all that is sought. */
    public static List<Weibull> withOneShape(List<Lives> groups) {
        List<double[]> logs = groups.stream()
                .map(lives -> DoubleStream.concat(Arrays.stream(lives.failures()), Arrays.stream(lives.runouts()))
                        .map(life -> Math.log(life / lives.longest()))
                        .toArray())
                .toList();
        int failures =
                groups.stream().mapToInt(lives -> lives.failures().length).sum();
        double shape = Math.exp(Roots.ofRising(
                logShape -> {
                    double excess = 0;
                    for (int g = 0; g < groups.size(); g++) {
                        excess += excess(logs.get(g), groups.get(g).failures().length, Math.exp(logShape));
                    }
                    // At a small shape, early run-outs can make it negative.
                    return logShape + Math.log(Math.max(excess / failures, 1e-15));
                },
                0,
                30,
                1e-12));
        return IntStream.range(0, groups.size())
                .mapToObj(g -> new Weibull(
                        shape,
                        groups.get(g).longest()
                                * Math.pow(
                                        Arrays.stream(logs.get(g))
                                                        .map(y -> Math.exp(shape * y))
                                                        .sum()
                                                / groups.get(g).failures().length,
                                        1 / shape)))
                .toList();
    }

    /** Over the failures, which come first: how far the mean log life, weighted by t^shape, exceeds each. */
    private static double excess(double[] logLives, int failures, double shape) {
        double weights = 0;
        double weighted = 0;
        double failed = 0;
        for (int i = 0; i < logLives.length; i++) {
            double weight = Math.exp(shape * logLives[i]);
            weights += weight;
            weighted += weight * logLives[i];
            failed += i < failures ? logLives[i] : 0;
        }
        return failures * weighted / weights - failed;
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
