package io.snstream.benchmarks.simulated;

import io.snstream.statistics.specimen.Specimen;
import java.util.random.RandomGenerator;

/** A line that a specimen follows above its own fatigue limit. */
public record KneeMaterial(Normal line, Normal limit) implements Material {

    @Override
    public double failed(double x, double y) {
        return line.below(x, y) * limit.below(0, x);
    }

    @Override
    public Specimen test(double stress, RandomGenerator random) {
        double x = Math.log10(stress);
        return Specimen.failure(stress, x > limit.draw(0, random) ? Math.pow(10, line.draw(x, random)) : NEVER);
    }
}
