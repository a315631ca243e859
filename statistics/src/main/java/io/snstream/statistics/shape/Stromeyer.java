package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observation.X;
import static io.snstream.statistics.curve.Observations.HALF_SPAN;
import static io.snstream.statistics.shape.Shape.log10;
import static io.snstream.statistics.shape.Shape.power;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.search.Parameter;
import java.util.List;
import java.util.stream.Stream;

/**
 * Stromeyer's curve, y = intercept + slope·log10(S − limit): life grows without bound as the stress falls to the limit.
 *
 * <p>The published parameters are nearly collinear, so it is fitted by its values at the lowest and highest failure stress,
 * S₁ and S₂: limit = S₁·(1 − 10^−nearness), slope = −gain/log10((S₂ − limit)/(S₁ − limit)), and intercept = top −
 * slope·log10(S₂ − limit).
 */
public final class Stromeyer implements Shape {
    /** The log life at the highest failure's stress, and the natural logarithm of its gain down to the lowest's. */
    private static final Term TOP = Term.parameter(1);

    private static final Term GAIN = Term.parameter(2).exp();

    /** −log10(1 − limit/lowest stress), which is 0 for Basquin's line. */
    private static final Term NEARNESS = Term.parameter(3);

    private static final Term LOWEST = power(HALF_SPAN.negated());
    private static final Term LIMIT = LOWEST.minus(LOWEST.times(power(NEARNESS.negated())));
    private static final Term TOP_EXCESS = log10(power(HALF_SPAN).minus(LIMIT));
    private static final Term SLOPE =
            GAIN.over(HALF_SPAN.plus(NEARNESS).plus(TOP_EXCESS)).negated();

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "stromeyer",
                "Stromeyer curve",
                "log10 N = intercept + slope·log10(S − limit) + sigma·e",
                ModelFamily.SCATTER_IN_LIFE,
                true,
                "Stromeyer");
    }

    @Override
    public int size() {
        return 4;
    }

    @Override
    public Term residual() {
        Term excess = power(X).minus(LIMIT).extendedLog().times(1 / LN_10);
        return Observation.Y.minus(TOP).minus(SLOPE.times(excess.minus(TOP_EXCESS)));
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        return List.of(
                Shape.lifeSigma(),
                Parameter.of("intercept", 1, -100, 100),
                Parameter.of("slope", 1, -7, 5),
                Parameter.of("limit", 0.5, 0, 6).withLowerEdge());
    }

    @Override
    public List<double[]> starts(Observations data, Regression line) {
        double fall = line.slope() * data.halfSpan();
        return Stream.of(0.0, 0.5, 1.5)
                .map(nearness ->
                        new double[] {Math.log(line.sigma()), line.level() + fall, Math.log(-2 * fall), nearness})
                .toList();
    }

    @Override
    public List<ReportedParameter> reported() {
        return List.of(
                ReportedParameter.of("intercept", TOP.plus(SLOPE.times(X.minus(TOP_EXCESS)))),
                ReportedParameter.of("slope", SLOPE),
                ReportedParameter.stress("limit", LIMIT),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }

    @Override
    public List<Term> switches() {
        return List.of(power(X).minus(LIMIT).times(100));
    }
}
