package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observation.X;
import static io.snstream.statistics.curve.Observation.Y;
import static io.snstream.statistics.curve.Observations.LONGEST;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Sendeckyj's wear-out model: the equivalent static strength S·[(Sr/S)^(1/s) + (N − 1)·C]^s is two-parameter Weibull,
 * where the residual strength Sr equals S at failure. Static tests and residual strengths are evidence too.
 *
 * <p>At failure, a specimen with the Weibull scale beta has S = beta/w(N)^s, with w = 1 + (N − 1)·C. The curve is fitted by its
 * strength h₁ at the longest failure N₁ and its rise to the shortest N₀. So s = rise·ln 10/ln(w(N₁)/w(N₀)) and
 * beta = h₁·w(N₁)^s. The scatter of log10 strength is sigma = 1/(alpha·ln 10).
 */
public final class Sendeckyj extends StrengthShape {
    private static final Term LOG_C = Term.parameter(3);

    private static final Term S = RISE.times(-LN_10).over(change(Sendeckyj::worn));

    /** The log10 of the Weibull scale. */
    private static final Term SCALE = LOW.plus(S.times(worn(LONGEST)).times(1 / LN_10));

    /** The natural logarithm of (Sr/S)^(1/s), from a third column that holds Sr as an x. */
    private static final Term RESERVE = Term.column(2).minus(X).times(LN_10).over(S);

    private static final Term LOG_BRACKET =
            RESERVE.plus(wear(Y).times(RESERVE.negated().exp()).logOnePlus());
    private static final Term SCORE = X.plus(S.times(LOG_BRACKET).times(1 / LN_10))
            .minus(SCALE)
            .times(LOG_SIGMA.negated().exp());

    /** The log density of log10 Sr. A static test is one with Sr = S at N = 1. */
    private static final Formula STRENGTH =
            new Formula(SCORE.minus(SCORE.exp()).minus(LOG_SIGMA).plus(RESERVE).minus(LOG_BRACKET));

    @Override
    public List<Model> models() {
        return List.of(new WithStrengths().onlyModel(ModelDescriptor.Cost.MEDIUM));
    }

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "sendeckyj",
                "Sendeckyj wear-out model",
                "S·[(Sr/S)^(1/s) + (N − 1)·C]^s is Weibull (alpha, beta)",
                ModelFamily.FIELD,
                false,
                "Sendeckyj");
    }

    @Override
    public int size() {
        return 4;
    }

    @Override
    Term logStrength() {
        return LOW.plus(RISE.times(share(Sendeckyj::worn)));
    }

    @Override
    List<Parameter> bends(Observations data) {
        return List.of(
                Parameter.of("C", 1, -data.longest() - 2, 3).withLowerEdge().withUpperEdge());
    }

    @Override
    List<double[]> bendStarts(Observations data) {
        return List.of(
                new double[] {0}, new double[] {-data.shortest() / 2}, new double[] {-data.shortest()}, new double[] {
                    -(data.shortest() + data.longest()) / 2
                });
    }

    @Override
    public List<ReportedParameter> reported() {
        return List.of(
                ReportedParameter.of("alpha", LOG_SIGMA, logSigma -> Math.exp(-logSigma) / LN_10),
                ReportedParameter.power("beta", SCALE.minus(X)),
                ReportedParameter.of("s", S),
                ReportedParameter.power("C", LOG_C));
    }

    @Override
    public Optional<String> shortage(Specimens specimens) {
        return lackOfWholeCycles(specimens, 1);
    }

    private static Term wear(Term y) {
        return Shape.power(y.max(0)).plus(-1).times(Shape.power(LOG_C));
    }

    private static Term worn(Term y) {
        return wear(y).logOnePlus();
    }

    private final class WithStrengths extends ShapeFamily {

        WithStrengths() {
            super(Sendeckyj.this, Scatter.WEIBULL);
        }

        /** A residual strength takes the place of its specimen's run-out, which says less. */
        @Override
        public Optional<Objective> otherTestsLikelihood(Observations data) {
            Strengths strengths = data.specimens().strengths();
            Rows rows = new Rows(3, data.knowns());
            // Static tests that are among the failures, at one cycle, have been counted there.
            if (data.shortest() > 0) {
                strengths.statics().forEach(strength -> rows.add(data.x(strength), 0, data.x(strength)));
            }
            List<Observation> replaced = new ArrayList<>();
            for (Strengths.Residual test : strengths.residuals()) {
                if (test.strength() > test.stress()) {
                    rows.add(data.x(test.stress()), Math.log10(test.cycles()), data.x(test.strength()));
                    replaced.add(
                            new Observation(data.x(test.stress()), Math.log10(test.cycles()), false, Origin.UNKNOWN));
                }
            }
            return Optional.of(STRENGTH.over(rows))
                    .filter(evidence -> rows.size() > 0)
                    .map(evidence -> replaced.isEmpty()
                            ? evidence
                            : evidence.plus(
                                    distribution(data).likelihood(replaced).negated()));
        }

        @Override
        public Strengths drawStrengths(Observations data, double[] theta, RandomGenerator random) {
            return Strengths.ofStaticTests(data.specimens().strengths().statics().stream()
                    .map(real -> data.stress(distribution(data)
                            .strength(0, random.nextDouble(Double.MIN_NORMAL, 1), 1)
                            .of(theta)))
                    .toList());
        }

        @Override
        public List<String> notes(Observations data) {
            return otherTestsLikelihood(data).isPresent()
                    ? List.of(
                            "Static tests and residual strengths are in the fit. The log-likelihood and AIC cover the lives alone.")
                    : List.of(
                            "Without static tests, beta is an extrapolation and no static strength. The confidence region then holds curves whose static strength lies among the tested stresses, so the design life can fall to zero at the upper ones. Test some specimens statically.");
        }
    }
}
