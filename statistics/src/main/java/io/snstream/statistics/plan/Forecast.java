package io.snstream.statistics.plan;

import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What a test is expected to do: the lives as far as they are known, and the count at which the lab stops a test. */
public final class Forecast {

    /** An expected duration is the mean of so many quantiles. */
    private static final int QUANTILES = 64;

    private final boolean known;
    private final DoubleBinaryOperator life;
    private final DoubleBinaryOperator failure;
    private final double runout;
    private final Map<Double, Double> durations = new ConcurrentHashMap<>();

    private Forecast(boolean known, DoubleBinaryOperator life, DoubleBinaryOperator failure, double runout) {
        this.known = known;
        this.life = life;
        this.failure = failure;
        this.runout = runout;
    }

    /** Without a fit that falls with stress, every test is taken to fail, at a life that is not known. */
    public static Forecast of(FitOutcome outcome, double runout) {
        return outcome instanceof FitOutcome.Fitted fitted && fitted.fit().fallsWithStress()
                ? new Forecast(true, fitted.fit()::life, fitted.fit()::failureProbability, runout)
                : new Forecast(false, (stress, survival) -> Double.NaN, (stress, cycles) -> 1, runout);
    }

    /** A lognormal Basquin line through a median life at a stress. {@code scatter} is in decades of life. */
    public static Forecast guessed(double stress, double median, double slope, double scatter, double runout) {
        DoubleUnaryOperator logMedian = at -> Math.log10(median) + slope * Math.log10(at / stress);
        return new Forecast(
                true,
                (at, survival) ->
                        Math.pow(10, logMedian.applyAsDouble(at) - scatter * StandardNormal.quantile(survival)),
                (at, cycles) -> StandardNormal.survival((logMedian.applyAsDouble(at) - Math.log10(cycles)) / scatter),
                runout);
    }

    /**
     * The count at which a lab seems to stop its tests; infinite if it has shown none. A run-out that failures have
     * outlasted twice over was stopped early for another cause.
     */
    public static double runoutOf(Specimens finished) {
        double runout = longest(finished.runouts());
        double failure = longest(finished.failures());
        return runout > failure / 2 ? Math.max(runout, failure) : Double.POSITIVE_INFINITY;
    }

    private static double longest(Sample tests) {
        return tests.list().stream().mapToDouble(Specimen::cycles).max().orElse(0);
    }

    /** The mean count at which a test ends, as a failure or as a run-out. Not finite where that is not known. */
    public double duration(double stress) {
        return durations.computeIfAbsent(
                stress,
                at -> IntStream.range(0, QUANTILES)
                        .mapToDouble(i -> Math.min(runout, life.applyAsDouble(at, (i + 0.5) / QUANTILES)))
                        .average()
                        .orElseThrow());
    }

    boolean known() {
        return known;
    }

    double runout() {
        return runout;
    }

    double life(double stress, double survival) {
        return life.applyAsDouble(stress, survival);
    }

    /** That a new test fails before the run-out count. */
    double chance(double stress) {
        return failure.applyAsDouble(stress, Math.min(runout, Double.MAX_VALUE));
    }

    /** Whether a running test is more likely to fail than to run out, given how long it has lasted. */
    boolean willFail(Specimen running) {
        double failed = known ? failure.applyAsDouble(running.stress(), running.cycles()) : 0;
        return running.cycles() < runout && chance(running.stress()) - failed > (1 - failed) / 2;
    }
}
