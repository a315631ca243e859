package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observations.LONGEST;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.Optional;

/**
 * The generalised power law, log10 h = A − B·(log10 N)^C. B and C share a sign, and C = 1 is Basquin's line.
 *
 * <p>It is fitted by its strength h₁ at the longest log life y₁ and its rise to the shortest y₀. With depth =
 * rise/(1 − (y₀/y₁)^C), A = log10 h₁ + depth and B = depth/y₁^C.
 */
public final class GeneralisedPower extends StrengthShape {
    private static final Term C = Term.parameter(3);

    /** The curve is level below this log life, where a power of it has no meaning. */
    private static final double MIN_LOG_LIFE = 1e-3;

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "generalised-power",
                "Generalised power law",
                "log10 S = A − B·(log10 N)^C + sigma·e",
                ModelFamily.SCATTER_IN_STRESS,
                false,
                "Reviewed by Barbosa et al.");
    }

    @Override
    public int size() {
        return 4;
    }

    @Override
    Term logStrength() {
        return LOW.plus(RISE.times(share(GeneralisedPower::raised)));
    }

    @Override
    List<Parameter> bends(Observations data) {
        return List.of(Parameter.of("C", 2, -30, 30));
    }

    @Override
    List<double[]> bendStarts(Observations data) {
        return List.of(new double[] {1}, new double[] {-2}, new double[] {3});
    }

    /** A and B pass through infinity as C passes through 0. */
    @Override
    public List<ReportedParameter> reported() {
        Term depth = RISE.over(change(GeneralisedPower::raised)).negated();
        return List.of(
                ReportedParameter.of("A", LOW.minus(Observation.X).plus(depth)).openWith(C),
                ReportedParameter.of(
                                "B",
                                depth.times(C.negated().times(LONGEST.log()).exp()))
                        .openWith(C),
                ReportedParameter.of("C", C),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }

    @Override
    public Optional<String> shortage(Specimens specimens) {
        return lackOfWholeCycles(specimens, Math.pow(10, 2 * MIN_LOG_LIFE));
    }

    /** (y/longest)^C. */
    private static Term raised(Term y) {
        return boundedExp(C.times(y.max(MIN_LOG_LIFE).over(LONGEST).log()));
    }
}
