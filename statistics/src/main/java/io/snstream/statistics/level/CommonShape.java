package io.snstream.statistics.level;

import io.snstream.statistics.specimen.Specimens;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether one Weibull shape serves all levels that have three failures, each with its own scale.
 *
 * @param statistic twice the log-likelihood that separate shapes gain
 * @param pValue from simulation, since χ² rejects too often with a few specimens a level
 */
public record CommonShape(int levels, double shape, double statistic, double pValue) {
    private static final int SIMULATIONS = 499;

    /** Nothing, with fewer than two such levels. */
    public static Optional<CommonShape> test(Specimens specimens) {
        List<Lives> groups = specimens.levels().stream()
                .map(Lives::of)
                .filter(Lives::scatter)
                .toList();
        if (groups.size() < 2) {
            return Optional.empty();
        }
        List<Weibull> common = Weibull.withOneShape(groups);
        double found = statistic(groups);
        RandomGenerator random = new SplittableRandom(1);
        double[] chance = Stream.generate(() -> IntStream.range(0, groups.size())
                        .mapToObj(g -> groups.get(g).drawn(common.get(g), random))
                        .toList())
                .limit(SIMULATIONS)
                .filter(drawn -> drawn.stream().allMatch(Lives::scatter))
                .mapToDouble(CommonShape::statistic)
                .toArray();
        return Optional.of(new CommonShape(
                groups.size(),
                common.get(0).shape(),
                found,
                (1.0 + Arrays.stream(chance).filter(other -> other >= found).count()) / (1 + chance.length)));
    }

    private static double statistic(List<Lives> groups) {
        List<Weibull> common = Weibull.withOneShape(groups);
        return Math.max(
                0,
                2
                        * IntStream.range(0, groups.size())
                                .mapToDouble(g -> Weibull.fit(groups.get(g)).logLikelihood(groups.get(g))
                                        - common.get(g).logLikelihood(groups.get(g)))
                                .sum());
    }
}
