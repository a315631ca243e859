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
 * Palmgren's curve, h = S0 + a·(N + D)^b.
 *
 * <p>With h₁ the strength at the longest failure N₁, N₀ the shortest failure, and s and Q as in {@link Asymptote}:
 * S0 = s·h₁, b = ln Q/ln((N₀ + D)/(N₁ + D)), and a = (1 − s)·h₁/(N₁ + D)^b.
 */
public final class Palmgren extends StrengthShape {
    private static final Asymptote FLOOR = new Asymptote(Term.parameter(3), RISE);
    private static final Term D = cycles(Term.parameter(4), SHORTEST);

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "palmgren",
                "Palmgren curve",
                "log10 S = log10 h + sigma·e, with h = S0 + a·(N + D)^b",
                ModelFamily.SCATTER_IN_STRESS,
                true,
                "Palmgren");
    }

    @Override
    public int size() {
        return 5;
    }

    @Override
    Term logStrength() {
        return LOW.plus(FLOOR.at(share(Palmgren::shifted)));
    }

    @Override
    List<Parameter> bends(Observations data) {
        return List.of(
                Asymptote.parameter("S0"),
                Parameter.of("D", 0.5, 0, data.longest() - data.shortest() + 2).withLowerEdge());
    }

    @Override
    List<double[]> bendStarts(Observations data) {
        return List.of(new double[] {0, 0}, new double[] {1.5, 0}, new double[] {0, 1}, new double[] {3, 0.7});
    }

    @Override
    public List<ReportedParameter> reported() {
        Term b = FLOOR.growth().over(change(Palmgren::shifted));
        return List.of(
                ReportedParameter.stress("S0", FLOOR.floor().times(Shape.power(LOW))),
                ReportedParameter.power(
                        "a",
                        LOW.minus(Observation.X)
                                .minus(FLOOR.nearness()
                                        .plus(b.times(shifted(LONGEST)))
                                        .times(1 / LN_10))),
                ReportedParameter.of("D", D),
                ReportedParameter.of("b", b),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }

    private static Term shifted(Term y) {
        return Shape.power(y).plus(D).log();
    }
}
