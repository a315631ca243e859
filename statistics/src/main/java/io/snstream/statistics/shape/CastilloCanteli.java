package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observation.X;
import static io.snstream.statistics.curve.Observations.HALF_SPAN;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.search.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The field of Castillo and Fernández-Canteli: V = (ln N − B)·(ln S − C) is Gumbel or three-parameter Weibull. It is held
 * as (1 + κ·x)·(y − level) + k·x, which is the same up to a constant and a factor, and is Basquin's line where κ is 0.
 *
 * <p>With x = log10(S/S₀) about the central stress S₀, multiplying out gives C = ln S₀ − ln 10/κ and
 * B = (level − k/κ)·ln 10. Then V is that expression times (ln 10)²/κ, plus k·(ln 10/κ)².
 */
public final class CastilloCanteli implements Shape {
    private static final Term LEVEL = Term.parameter(1);
    private static final Term K = Term.parameter(2).exp();

    /** −ln(1 + κ·x) at the lowest failure. */
    private static final Term NEARNESS = Term.parameter(3);

    /** Where B and C have run off to infinity. */
    private static final double STRAIGHT = 1e-7;

    private static final Term KAPPA = NEARNESS.negated().exp().negated().plus(1).over(HALF_SPAN);
    private static final ThreeParameter WEIBULL = new ThreeParameter(4);

    private final boolean gumbel;

    private CastilloCanteli(boolean gumbel) {
        this.gumbel = gumbel;
    }

    public static Shape gumbel() {
        return new CastilloCanteli(true);
    }

    public static Shape weibull() {
        return new CastilloCanteli(false);
    }

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                gumbel ? "castillo-canteli-gumbel" : "castillo-canteli-weibull",
                "Castillo–Canteli field, " + (gumbel ? "Gumbel" : "Weibull"),
                "(ln N − B)·(ln S − C) is " + (gumbel ? "Gumbel (lambda, delta)" : "Weibull (lambda, delta, beta)"),
                ModelFamily.FIELD,
                true,
                "Castillo and Fernández-Canteli");
    }

    @Override
    public List<Model> models() {
        return List.of(new ShapeFamily(this, Scatter.WEIBULL)
                .onlyModel(gumbel ? ModelDescriptor.Cost.MEDIUM : ModelDescriptor.Cost.HIGH));
    }

    @Override
    public int size() {
        return gumbel ? 4 : 5;
    }

    /** Below the limit e^C, life no longer matters. */
    @Override
    public Term residual() {
        return KAPPA.times(X).plus(1).max(0).times(Observation.Y.minus(LEVEL)).plus(K.times(X));
    }

    @Override
    public Term score() {
        return gumbel ? Shape.super.score() : WEIBULL.score(Shape.super.score());
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        return List.of(
                        Shape.lifeSigma(),
                        Parameter.of("lambda", 1, -100, 100),
                        Parameter.of("B", 1, -7, 9),
                        Parameter.of("C", 0.5, STRAIGHT, 7).withLowerEdge(),
                        WEIBULL.parameter("beta"))
                .subList(0, size());
    }

    @Override
    public List<double[]> starts(Observations data, Regression line) {
        return Stream.of(STRAIGHT, 0.5, 1.5)
                .map(nearness -> Arrays.copyOf(
                        new double[] {
                            Math.log(line.sigma()) + nearness / 2,
                            line.level(),
                            Math.log(-line.slope()),
                            nearness,
                            ThreeParameter.GUMBEL
                        },
                        size()))
                .toList();
    }

    @Override
    public List<ReportedParameter> reported() {
        Term curved = NEARNESS.plus(-STRAIGHT);
        Term toV = Term.constant(LN_10 * LN_10).over(KAPPA);
        Term location = K.over(KAPPA).times(toV);
        Term sigma = LOG_SIGMA.exp().times(toV);

        Term both = gumbel
                ? curved
                : curved.negated().max(WEIBULL.offGumbel().negated()).negated();
        return List.of(
                        ReportedParameter.of("B", LEVEL.minus(K.over(KAPPA)).times(LN_10))
                                .openWith(curved),
                        ReportedParameter.of(
                                        "C", KAPPA, (data, kappa) -> LN_10 * (data.centre() - 1 / Math.max(kappa, 0)))
                                .openWith(curved),
                        ReportedParameter.of("limit", KAPPA, (data, kappa) -> data.stress(-1 / Math.max(kappa, 0))),
                        ReportedParameter.of("lambda", gumbel ? location : location.minus(WEIBULL.scale(sigma)))
                                .openWith(both),
                        ReportedParameter.exp("delta", (gumbel ? sigma : WEIBULL.scale(sigma)).log())
                                .openWith(both),
                        WEIBULL.shape("beta"))
                .subList(0, size() + 1);
    }

    @Override
    public List<Term> switches() {
        return List.of(KAPPA.times(X).plus(1).times(20));
    }

    @Override
    public List<Integer> multimodalParameters() {
        return gumbel ? List.of() : List.of(WEIBULL.index());
    }

    @Override
    public String noMaximum() {
        return gumbel ? Shape.super.noMaximum() : ThreeParameter.NO_MAXIMUM;
    }

    @Override
    public boolean unbounded(double[] theta) {
        return !gumbel && WEIBULL.unbounded(theta);
    }
}
