package io.snstream.statistics.analysis;

import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Small seeded campaigns with the faults of real ones. */
final class SimulatedCampaigns {
    private SimulatedCampaigns() {}

    /** Lives that bend towards 200 as if there were a limit, and no run-out. */
    static Specimens bent(long seed) {
        return of(
                seed,
                0.12,
                18,
                new double[] {230, 250, 280, 320, 370, 430},
                stress -> 9.5 - 2.2 * Math.log10(stress - 200));
    }

    /** Basquin's line from 260 to 400, with a million cycles at the lower end. */
    static Specimens line(long seed, double slope, double sigma, int count) {
        return of(
                seed, sigma, count, new double[] {260, 300, 350, 400}, stress -> 6 + slope * Math.log10(stress / 260));
    }

    /** A steel that breaks above about 300, and runs out below. */
    static Specimens steel(long seed) {
        Random random = new Random(seed);
        double[] stresses = {280, 295, 310, 350, 400, 450};
        return Specimens.of(IntStream.range(0, 30)
                .mapToObj(i -> {
                    double stress = stresses[i % stresses.length];
                    double life = Math.pow(10, 6 - 7 * Math.log10(stress / 300) + 0.2 * random.nextGaussian());
                    return stress > 300 + 10 * random.nextGaussian()
                            ? Specimen.failure(stress, life)
                            : Specimen.runout(stress, 1e7);
                })
                .toList());
    }

    private static Specimens of(long seed, double sigma, int count, double[] stresses, DoubleUnaryOperator logMedian) {
        Random random = new Random(seed);
        return Specimens.of(IntStream.range(0, count)
                .mapToObj(i -> stresses[i % stresses.length])
                .map(stress -> Specimen.failure(
                        stress, Math.pow(10, logMedian.applyAsDouble(stress) + sigma * random.nextGaussian())))
                .toList());
    }
}
