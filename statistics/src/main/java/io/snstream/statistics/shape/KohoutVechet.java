package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observations.LONGEST;
import static io.snstream.statistics.curve.Observations.SHORTEST;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.search.Parameter;
import java.util.List;

/**
 * The curve of Kohout and Věchet, h = a·[(N + B)·C/(N + C)]^b: Basquin's line, levelling off before B and after C.
 *
 * <p>With g(N) = ln((N + B)/(1 + N/C)), ln h = ln a + b·g. It is fitted by its strength h₁ at the longest failure N₁ and its
 * rise to the shortest N₀, so b = rise·ln 10/(g(N₀) − g(N₁)) and a = h₁·exp(−b·g(N₁)). C is held as 1/C, which may be 0.
 */
public final class KohoutVechet extends StrengthShape {
    /** C stays at least this multiple of B. Where they meet, b is infinite. */
    private static final double APART = 1.5;

    private static final Term B = cycles(Term.parameter(3), SHORTEST);
    private static final Term RATE = cycles(Term.parameter(4), LONGEST.negated());
    private static final Term PER_C = RATE.over(RATE.times(B).times(APART).plus(1));

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "kohout-vechet",
                "Kohout–Věchet curve",
                "log10 S = log10 h + sigma·e, with h = a·[(N + B)·C/(N + C)]^b",
                ModelFamily.SCATTER_IN_STRESS,
                false,
                "Kohout and Věchet");
    }

    @Override
    public int size() {
        return 5;
    }

    @Override
    Term logStrength() {
        return LOW.plus(RISE.times(share(KohoutVechet::bent)));
    }

    @Override
    List<Parameter> bends(Observations data) {
        double reach = data.longest() - data.shortest() + 2;
        return List.of(
                Parameter.of("B", 0.5, 0, reach).withLowerEdge(),
                Parameter.of("C", 0.5, 0, reach).withLowerEdge());
    }

    @Override
    List<double[]> bendStarts(Observations data) {
        return List.of(new double[] {0, 0}, new double[] {0, 1}, new double[] {1, 0}, new double[] {0.5, 0.5});
    }

    @Override
    public List<ReportedParameter> reported() {
        Term b = RISE.times(LN_10).over(change(KohoutVechet::bent));
        return List.of(
                ReportedParameter.power(
                        "a",
                        LOW.minus(Observation.X).minus(b.times(bent(LONGEST)).times(1 / LN_10))),
                ReportedParameter.of("b", b),
                ReportedParameter.of("B", B),
                ReportedParameter.of(
                        "C",
                        PER_C.times(Shape.power(LONGEST)),
                        (data, value) -> Math.pow(10, data.longest()) / Math.max(value, 0)),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }

    private static Term bent(Term y) {
        return Shape.power(y).plus(B).log().minus(Shape.power(y).times(PER_C).logOnePlus());
    }
}
