package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observations.LONGEST;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.search.Parameter;
import java.util.List;

/**
 * Weibull's curve, h = S0 + (Rm − S0)·(1 + N/D)^b.
 *
 * <p>It is fitted by its strength h₁ at the longest failure N₁. There (1 + N₁/D)^b = (h₁ − S0)/(Rm − S0) = 1/Q, with Q as in
 * {@link Asymptote}, so b = −ln Q/ln(1 + N₁/D).
 */
public final class WeibullCurve extends AnchoredShape {
    private static final Term LOG_D = Term.parameter(3);
    private static final Term B = FLOOR.growth().over(worn(LONGEST)).negated();

    public WeibullCurve() {
        super("S0");
    }

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "weibull-curve",
                "Weibull's curve",
                "log10 S = log10 h + sigma·e, with h = S0 + (Rm − S0)·(1 + N/D)^b",
                ModelFamily.SCATTER_IN_STRESS,
                true,
                "Weibull");
    }

    @Override
    Term left() {
        return StrengthShape.boundedExp(B.times(worn(Observation.Y)));
    }

    @Override
    Parameter bend(Observations data) {
        return Parameter.of("D", 1, data.shortest() - 30, data.longest() + 2);
    }

    @Override
    List<Double> bendStarts(Observations data, double decline) {
        return List.of(data.shortest() - 3, data.shortest(), (data.shortest() + data.longest()) / 2);
    }

    @Override
    public List<ReportedParameter> reported() {
        return List.of(
                ReportedParameter.stress("S0", LIMIT),
                ReportedParameter.power("D", LOG_D),
                ReportedParameter.of("b", B),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }

    private static Term worn(Term y) {
        return Shape.power(y.minus(LOG_D)).logOnePlus();
    }
}
