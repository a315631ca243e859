package io.snstream.benchmarks.simulated;

import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.random.RandomGenerator;

/** Eq. 1 of Paolino et al. (2015), as they wrote it. */
public record DuplexMaterial(Normal surface, Normal internal, Normal transition, Normal limit) implements Material {
    /** Their Ti-6Al-4V. */
    public static final DuplexMaterial TITANIUM = new DuplexMaterial(
            new Normal(100.21, -33.26, 0.4639),
            new Normal(40.34, -11.67, 0.328),
            Normal.of(2.819, 0.0025),
            Normal.of(2.72, 0.0059));

    /** A test plan for it. */
    public static double[] titaniumStresses() {
        return new double[] {740, 715, 690, 670, 662, 656, 645, 620, 590, 560, 535, 527, 520, 505};
    }

    @Override
    public double failed(double x, double y) {
        return surface.below(x, y) * transition.below(0, x) + internal.below(x, y) * internalShare(x);
    }

    @Override
    public Specimen test(double stress, RandomGenerator random) {
        double x = Math.log10(stress);
        if (x > transition.draw(0, random)) {
            return Specimen.failure(stress, Math.pow(10, surface.draw(x, random)), Origin.SURFACE);
        }
        return Specimen.failure(
                stress, x > limit.draw(0, random) ? Math.pow(10, internal.draw(x, random)) : NEVER, Origin.INTERNAL);
    }

    /** Eq. 13. A failure of known origin has only its own term. */
    public double logLikelihood(Specimens tests) {
        double sum = 0;
        Sample failures = tests.failures();
        for (int i = 0; i < failures.size(); i++) {
            double x = failures.x(StressScale.LOGARITHMIC, i);
            double y = failures.logLife(i);
            sum += Math.log((failures.origin(i) == Origin.INTERNAL ? 0 : surface.density(x, y) * transition.below(0, x))
                    + (failures.origin(i) == Origin.SURFACE ? 0 : internal.density(x, y) * internalShare(x)));
        }
        Sample runouts = tests.runouts();
        for (int i = 0; i < runouts.size(); i++) {
            sum += Math.log(1 - failed(runouts.x(StressScale.LOGARITHMIC, i), runouts.logLife(i)));
        }
        return sum;
    }

    /** Eq. 12. */
    public double logTransitionLife() {
        double x = transition.intercept();
        return (surface.sigma() * internal.mean(x) + internal.sigma() * surface.mean(x))
                / (surface.sigma() + internal.sigma());
    }

    private double internalShare(double x) {
        return limit.below(0, x) * transition.above(0, x);
    }
}
