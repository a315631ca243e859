package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observations.LONGEST;
import static io.snstream.statistics.curve.Observations.STATIC;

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
 * The logistic curve of Mu et al., h = Rm·[(1 − c)/((1 − a) + a·exp(−b·log10 N)) + c] with b below 0.
 *
 * <p>The denominator is 1 + a·(exp(−b·y) − 1). It is fitted by its strength at the longest log life y₁, where the denominator
 * is the Q of {@link Asymptote}. So a = (Q − 1)/(exp(−b·y₁) − 1), and c is the floor over Rm.
 */
public final class Logistic extends AnchoredShape {
    private static final Term RATE = Term.parameter(3).exp();
    private static final Term A = FLOOR.growth().exp().plus(-1).over(grown(LONGEST));

    public Logistic() {
        super("c");
    }

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "logistic",
                "Logistic curve",
                "log10 S = log10 h + sigma·e, with h = Rm·[(1 − c)/((1 − a) + a·exp(−b·log10 N)) + c]",
                ModelFamily.SCATTER_IN_STRESS,
                false,
                "Mu et al.");
    }

    @Override
    Term left() {
        return Term.constant(1).over(A.times(grown(Observation.Y)).plus(1));
    }

    @Override
    Parameter bend(Observations data) {
        return Parameter.of("b", 0.5, Math.log(0.01), Math.log(10));
    }

    @Override
    List<Double> bendStarts(Observations data, double decline) {
        return List.of(Math.log(0.3), Math.log(1.2));
    }

    @Override
    public List<ReportedParameter> reported() {
        return List.of(
                ReportedParameter.exp("a", A.log()),
                ReportedParameter.of("b", RATE.negated()),
                ReportedParameter.of("c", LIMIT.over(Shape.power(STATIC))),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }

    @Override
    public Optional<String> shortage(Specimens specimens) {
        return StrengthShape.lackOfWholeCycles(specimens, 1);
    }

    private static Term grown(Term y) {
        return StrengthShape.boundedExp(RATE.times(y.max(0))).plus(-1);
    }
}
