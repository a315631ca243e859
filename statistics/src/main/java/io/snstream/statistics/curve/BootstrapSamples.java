package io.snstream.statistics.curve;

import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimen;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Draws campaigns with the real one's stresses and stopping rule. A run-out is stopped where it was. A failure would
 * have been stopped at the longest run-out, or at ten times the longest life if no run-out outlasted it.
 */
final class BootstrapSamples {
    private final Family family;
    private final Observations data;

    private final double longestRunout;
    private final double longestLife;
    private final boolean originsMostlyKnown;

    BootstrapSamples(Solution solution) {
        family = solution.family();
        data = solution.data();

        longestRunout = longest(data.runouts());
        longestLife = longest(data.all());
        originsMostlyKnown =
                2 * data.failures().stream().filter(BootstrapSamples::hasOrigin).count()
                        > data.failures().size();
    }

    Observations draw(double[] theta, RandomGenerator random) {
        return data.withSpecimens(data.specimens()
                .replacedBy(data.all().stream()
                        .map(real -> again(real, theta, random))
                        .toList())
                .withStrengths(family.drawStrengths(data, theta, random)));
    }

    private Specimen again(Observation real, double[] theta, RandomGenerator random) {
        double stop = !real.failed() ? real.y() : real.y() <= longestRunout ? longestRunout : longestLife + 1;
        Observation drawn = family.draw(data, theta, real.x(), random);
        boolean examined = real.failed() ? hasOrigin(real) : originsMostlyKnown;
        return new Specimen(
                data.stress(real.x()),
                Math.pow(10, Math.max(-Distribution.REACH, Math.min(stop, drawn.y()))),
                drawn.y() < stop,
                examined ? drawn.origin() : Origin.UNKNOWN);
    }

    private static boolean hasOrigin(Observation failure) {
        return failure.origin() != Origin.UNKNOWN;
    }

    private static double longest(List<Observation> observations) {
        return observations.stream().mapToDouble(Observation::y).max().orElse(Double.NEGATIVE_INFINITY);
    }
}
