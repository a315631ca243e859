package io.snstream.benchmarks.simulated;

import io.snstream.statistics.specimen.Specimen;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A line in log10(S − L), with each specimen's own limit L. */
public record CurvedMaterial(Normal line, Normal limit) implements Material {
    private static final int NODES = 4000;
    private static final double REACH = 8;

    /** By the midpoint rule over the limit. */
    @Override
    public double failed(double x, double y) {
        double step = 2 * REACH * limit.sigma() / NODES;
        return IntStream.range(0, NODES)
                .mapToDouble(i -> limit.intercept() + (i + 0.5 - NODES / 2.0) * step)
                .filter(v -> v < x)
                .map(v -> step * limit.density(0, v) * line.below(Math.log10(Math.pow(10, x) - Math.pow(10, v)), y))
                .sum();
    }

    @Override
    public Specimen test(double stress, RandomGenerator random) {
        double excess = stress - Math.pow(10, limit.draw(0, random));
        return Specimen.failure(
                stress, excess > 0 ? Math.min(NEVER, Math.pow(10, line.draw(Math.log10(excess), random))) : NEVER);
    }
}
