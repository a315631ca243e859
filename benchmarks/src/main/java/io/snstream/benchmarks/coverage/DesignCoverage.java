package io.snstream.benchmarks.coverage;

import static io.snstream.benchmarks.simulated.Campaigns.percent;
import static io.snstream.benchmarks.simulated.Campaigns.share;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.statistics.curve.Bootstrap;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimens;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * How often a curved model's design life lies below the true quantile, in simulated campaigns of one size.
 *
 * @param judged the stresses at which it is compared
 */
record DesignCoverage(Model model, int specimens, List<Double> judged, DoubleUnaryOperator trueQuantile) {
    static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);
    static final String HEADING = "| Model | Specimens | Fitted | Plain | Calibrated |\n|---|---|---|---|---|";

    private static final double MIN_COVERAGE = 0.93;

    /** Prints a row with the lowest and highest share over the stresses, and tells whether the target is met. */
    boolean print(int campaigns, Function<RandomGenerator, Specimens> draw) {
        ProgressLog.step("%s with %d specimens", model.id(), specimens);
        List<Double> truth = judged.stream().map(trueQuantile::applyAsDouble).toList();
        // Campaigns that cannot carry the model give no bound, and are not counted.
        List<Held> all = Campaigns.simulate(
                        campaigns,
                        specimens,
                        random -> model.fit(draw.apply(random)) instanceof FitOutcome.Fitted fitted
                                ? Optional.of(fitted.fit().settled(fit -> held(fit, truth)))
                                : Optional.<Held>empty())
                .stream()
                .flatMap(Optional::stream)
                .toList();
        DoubleSummaryStatistics calibrated = shares(all, Held::calibrated);
        System.out.println("| `" + model.id() + "` | " + specimens + " | " + all.size() + " | "
                + range(shares(all, Held::plain)) + " | " + range(calibrated) + " |");
        return all.isEmpty() || calibrated.getMin() >= MIN_COVERAGE - ShortForm.samplingError(MIN_COVERAGE, all.size());
    }

    /** Calibration never raises a bound, so it is needed only where the plain one fails. */
    private Held held(Fit fit, List<Double> truth) {
        List<Boolean> plain = below(fit, truth);
        return new Held(plain, plain.contains(false) ? below(Bootstrap.ON_ONE_THREAD.calibrate(fit), truth) : plain);
    }

    private List<Boolean> below(Fit fit, List<Double> truth) {
        return IntStream.range(0, judged.size())
                .mapToObj(i -> fit.characteristicLife(judged.get(i), DESIGN) <= truth.get(i))
                .toList();
    }

    private DoubleSummaryStatistics shares(List<Held> all, Function<Held, List<Boolean>> bound) {
        return IntStream.range(0, judged.size())
                .mapToDouble(i -> share(all, held -> bound.apply(held).get(i)))
                .summaryStatistics();
    }

    private static String range(DoubleSummaryStatistics shares) {
        return percent(shares.getMin()) + " to " + percent(shares.getMax());
    }

    private record Held(List<Boolean> plain, List<Boolean> calibrated) {}
}
