package io.snstream.statistics.limit;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Branch;
import io.snstream.statistics.curve.CurvedModel;
import io.snstream.statistics.curve.DataRequirements;
import io.snstream.statistics.curve.Distribution;
import io.snstream.statistics.curve.Family;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.curve.Threshold;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Pascual and Meeker's model: y = intercept + slope·log10(S − L) + sigma·e, where each specimen has its own limit L and
 * log10 L is normal. Curvature alone can place the limit, so it needs no run-outs.
 */
public final class RandomFatigueLimit implements Family {
    public static final RandomFatigueLimit FAMILY = new RandomFatigueLimit();
    public static final Model MODEL = new CurvedModel(
            new CurveDescription(
                            "random-fatigue-limit",
                            "Random fatigue limit",
                            "log10 N = intercept + slope·log10(S − L) + sigma·e, with log10 L normal (muLimit, sigmaLimit)",
                            ModelFamily.FATIGUE_LIMIT,
                            true,
                            "Pascual and Meeker")
                    .descriptor("5 failures over 3 levels", ModelDescriptor.Cost.HIGH),
            FAMILY::shortage,
            FAMILY::solve);

    static final Branch LINE = new Branch(0);
    static final Threshold LIMIT = new Threshold(3, "Limit");

    private static final Distribution DISTRIBUTION = new LimitIntegral();
    private static final List<ReportedParameter> REPORTED = Stream.concat(
                    LINE.reported("intercept", "slope", "sigma").stream(), LIMIT.reported().stream())
            .toList();

    /** With a flatter line the model is a knee in all but name, and its integral takes ever more nodes. */
    private static final double FLATTEST = -0.1;

    /** What two more parameters cost in AIC. */
    private static final double COST = 2;

    private RandomFatigueLimit() {}

    @Override
    public Distribution distribution(Observations data) {
        return DISTRIBUTION;
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        return Stream.concat(LINE.parameters("slope", "sigma", 2, FLATTEST).stream(), LIMIT.parameters(data).stream())
                .toList();
    }

    /** Limits at several distances below the lowest failure, each with the line that suits it. */
    @Override
    public List<double[]> starts(Observations data) {
        return Stream.of(0.1, 0.5, 2.5)
                .map(share -> start(data, share * Math.min(data.halfSpan(), 0.2)))
                .toList();
    }

    @Override
    public List<ReportedParameter> reported() {
        return REPORTED;
    }

    @Override
    public Optional<String> shortage(Specimens specimens) {
        return DataRequirements.failures(specimens, "A random fatigue limit", LimitRequirements.FEWEST_FAILURES, 3);
    }

    @Override
    public Observation draw(Observations data, double[] theta, double x, RandomGenerator random) {
        double excess = Math.pow(10, x) - Math.pow(10, LIMIT.draw(theta, random));
        return Observation.failure(
                x, excess > 0 ? LINE.draw(theta, Math.log10(excess), random) : Double.POSITIVE_INFINITY);
    }

    @Override
    public OptionalInt limit() {
        return OptionalInt.of(LIMIT.first());
    }

    private FitOutcome solve(Observations data) {
        return LimitRequirements.judge(this, data, LimitRequirements.hasLongRunout(data) ? 0 : COST);
    }

    private static double[] start(Observations data, double below) {
        double mean = -data.halfSpan() - below;
        Regression line = Regression.of(data.failures().stream()
                .map(one -> Observation.failure(Math.log10(Math.pow(10, one.x()) - Math.pow(10, mean)), one.y()))
                .toList());
        double[] theta = new double[5];
        LINE.start(theta, line);
        LIMIT.start(theta, mean, Math.min(0.02, data.halfSpan() / 4));
        return theta;
    }
}
