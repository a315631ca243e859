package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observations.LONGEST;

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
import java.util.List;
import java.util.stream.Stream;

/**
 * Stüssi's field: S − (Rm + a·N^b·limit)/(1 + a·N^b) is three-parameter Weibull.
 *
 * <p>The curve is limit + (Rm − limit)/(1 + a·N^b). It is fitted by its strength at the longest failure N₁, where the
 * denominator is the Q of {@link Asymptote}. So a = (Q − 1)/N₁^b.
 */
public final class Stussi extends AnchoredShape {
    private static final Term B = Term.parameter(3).exp();

    /** The natural logarithm of a·N^b at the longest failure. */
    private static final Term LOG_ODDS = FLOOR.growth().exp().plus(-1).log();

    /** The residual's location plus its scale, in units of the central stress. */
    private static final Term SHIFT = Term.parameter(4);

    private static final ThreeParameter WEIBULL = new ThreeParameter(5);

    public Stussi() {
        super("limit");
    }

    @Override
    public List<Model> models() {
        return List.of(new ShapeFamily(this, Scatter.WEIBULL).onlyModel(ModelDescriptor.Cost.HIGH));
    }

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "stussi",
                "Stüssi field",
                "S − (Rm + a·N^b·limit)/(1 + a·N^b) is Weibull (location, scale, shape)",
                ModelFamily.FIELD,
                true,
                "Stüssi");
    }

    @Override
    public int size() {
        return 6;
    }

    @Override
    Term left() {
        return Term.constant(1)
                .over(StrengthShape.boundedExp(LOG_ODDS.plus(
                                B.times(Observation.Y.minus(LONGEST)).times(LN_10)))
                        .plus(1));
    }

    @Override
    public Term residual() {
        return Shape.power(Observation.X).minus(strength()).minus(SHIFT);
    }

    @Override
    public Term score() {
        return WEIBULL.score(super.score());
    }

    @Override
    Parameter bend(Observations data) {
        return Parameter.of("b", 0.5, Math.log(0.005), Math.log(5));
    }

    @Override
    List<Double> bendStarts(Observations data, double decline) {
        return List.of(Math.log(2 * decline), Math.log(5 * decline));
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        double rm = Math.pow(10, data.staticX());
        return Stream.concat(
                        super.parameters(data).stream(),
                        Stream.of(Parameter.of("location", 0.2, -rm, rm), WEIBULL.parameter("shape")))
                .toList();
    }

    @Override
    public List<double[]> starts(Observations data, Regression line) {
        return super.starts(data, line).stream()
                .map(start -> new double[] {start[0] + 1.5, start[1], start[2], start[3], 0, ThreeParameter.GUMBEL})
                .toList();
    }

    @Override
    public List<ReportedParameter> reported() {
        Term scale = WEIBULL.scale(LOG_SIGMA.exp());
        return List.of(
                ReportedParameter.stress("limit", LIMIT),
                ReportedParameter.exp("a", LOG_ODDS.minus(B.times(LONGEST).times(LN_10))),
                ReportedParameter.of("b", B),
                ReportedParameter.stress("location", SHIFT.minus(scale)).openWith(WEIBULL.offGumbel()),
                ReportedParameter.stress("scale", scale).openWith(WEIBULL.offGumbel()),
                WEIBULL.shape("shape"));
    }

    @Override
    public String noMaximum() {
        return ThreeParameter.NO_MAXIMUM;
    }

    @Override
    public boolean unbounded(double[] theta) {
        return WEIBULL.unbounded(theta);
    }
}
