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
 * Two power laws, h = a/N^b + c/N^d with b the steeper (Harlow, Eq. 3). For strain it is the Coffin–Manson curve.
 *
 * <p>With h₁ the strength at the longest failure N₁, and s and Q as in {@link Asymptote}, it is fitted as
 * h = h₁·(N/N₁)^−d·(s + (1 − s)·(N/N₁)^(d − b)). So d = rise·flat/span, b = d + log10 Q/span, c = s·h₁·N₁^d and
 * a = (1 − s)·h₁·N₁^b, where span is the decades of life from the shortest failure to the longest.
 */
public final class TwoTerm extends StrengthShape {
    /** The share of the rise that the flat term's own slope makes. */
    private static final Term FLAT = Term.parameter(4);

    /** The curve divided by N^−d levels off. */
    private static final Asymptote FLOOR = new Asymptote(Term.parameter(3), RISE.minus(RISE.times(FLAT)));

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "two-term",
                "Two-term power law",
                "log10 S = log10 h + sigma·e, with h = a/N^b + c/N^d",
                ModelFamily.SCATTER_IN_STRESS,
                false,
                "Harlow, Eq. 3; for strain, Coffin and Manson");
    }

    @Override
    public int size() {
        return 5;
    }

    @Override
    Term logStrength() {
        Term share = share(y -> y);
        return LOW.plus(RISE.times(FLAT).times(share)).plus(FLOOR.at(share));
    }

    @Override
    List<Parameter> bends(Observations data) {
        return List.of(
                Asymptote.parameter("c"), Parameter.of("d", 0.3, 0, 0.999).withLowerEdge());
    }

    @Override
    List<double[]> bendStarts(Observations data) {
        return List.of(new double[] {0, 0}, new double[] {1.5, 0.1}, new double[] {4, 0.4}, new double[] {9, 0.6});
    }

    @Override
    public List<ReportedParameter> reported() {
        Term d = RISE.times(FLAT).over(SPAN);
        Term b = d.plus(FLOOR.growth().over(SPAN).times(1 / LN_10));
        return List.of(
                ReportedParameter.power(
                        "a",
                        LOW.minus(Observation.X)
                                .minus(FLOOR.nearness().times(1 / LN_10))
                                .plus(b.times(LONGEST))),
                ReportedParameter.of("b", b),
                ReportedParameter.stress("c", FLOOR.floor().times(Shape.power(LOW.plus(d.times(LONGEST))))),
                ReportedParameter.of("d", d),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }
}
