package io.snstream.statistics.classical;

import io.snstream.statistics.level.Weibull;
import io.snstream.statistics.numeric.Logarithms;
import io.snstream.statistics.numeric.Maxima;
import io.snstream.statistics.numeric.WeibullLikelihood;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/**
 * Sendeckyj's own recipe: the C and s that make the equivalent static strengths scatter least, as judged by their
 * maximum-likelihood Weibull shape. A run-out without a residual strength is a lower limit on its equivalent strength.
 *
 * @param alpha the Weibull shape
 * @param beta the Weibull scale
 * @param atBoundary whether C is at an end of its range. Without static tests, beta is then no static strength.
 */
public record SendeckyjRecipe(double alpha, double beta, double s, double c, boolean atBoundary) {
    private static final double MIN_LOG_C = -6;
    private static final double MAX_LOG_C = 1;

    /** For fatigue tests alone, with the static ones as their {@link Specimens#strengths}. */
    public static Recipe<SendeckyjRecipe> of(Specimens fatigue) {
        return LeastSquares.falling(fatigue).then(line -> {
            if (fatigue.failures().size() < 5) {
                return Recipe.lacking("It needs five failures. Test more specimens.");
            }
            EquivalentStrengths equivalents = new EquivalentStrengths(fatigue);
            DoubleFunction<UnivariatePointValuePair> bestS = logC -> {
                DoubleFunction<WeibullLikelihood> byS = equivalents.at(Math.pow(10, logC));
                return Maxima.highest(logS -> byS.apply(Math.exp(logS)).shape(), Math.log(0.002), Math.log(5));
            };
            double logC = Maxima.highest(at -> bestS.apply(at).getValue(), MIN_LOG_C, MAX_LOG_C)
                    .getPoint();
            double s = Math.exp(bestS.apply(logC).getPoint());
            WeibullLikelihood best = equivalents.at(Math.pow(10, logC)).apply(s);
            double alpha = best.shape();
            return new Recipe.Done<>(new SendeckyjRecipe(
                    alpha, best.scale(alpha), s, Math.pow(10, logC), logC == MIN_LOG_C || logC == MAX_LOG_C));
        });
    }

    /** The stress at which the share {@code probability} fails within {@code cycles}. */
    public double strength(double cycles, double probability) {
        return new Weibull(alpha, beta).quantile(probability) / Math.pow(1 + Math.max(0, cycles - 1) * c, s);
    }

    /**
     * The equivalent static strength of each test, S·[(Sr/S)^(1/s) + (N − 1)·C]^s for a residual strength Sr. Taking Sr
     * out of the bracket gives Sr·[1 + (N − 1)·C·(S/Sr)^(1/s)]^s, which does not overflow. At a failure Sr is S.
     */
    private static final class EquivalentStrengths {
        /** The run-outs whose strength was not measured come last. */
        private final List<StrengthTest> tests = new ArrayList<>();

        private final int measured;

        EquivalentStrengths(Specimens fatigue) {
            List<Specimen> unmeasured = new ArrayList<>(fatigue.runouts().list());
            fatigue.failures().list().forEach(test -> add(test.stress(), test.cycles(), test.stress()));
            fatigue.strengths().statics().forEach(strength -> add(strength, 1, strength));
            for (Strengths.Residual test : fatigue.strengths().residuals()) {
                add(test.stress(), test.cycles(), test.strength());
                unmeasured.remove(Specimen.runout(test.stress(), test.cycles()));
            }
            measured = tests.size();
            unmeasured.forEach(test -> add(test.stress(), test.cycles(), test.stress()));
        }

        /** Their likelihood for this C, by s. Only the bracket of a residual strength above its stress depends on s. */
        DoubleFunction<WeibullLikelihood> at(double c) {
            double[] logBrackets = tests.stream()
                    .mapToDouble(test -> Logarithms.onePlus(test.laterCycles * c))
                    .toArray();
            return s -> {
                double[] logs = new double[logBrackets.length];
                for (int i = 0; i < logs.length; i++) {
                    StrengthTest test = tests.get(i);
                    double logBracket = test.stressShare == 1
                            ? logBrackets[i]
                            : Logarithms.onePlus(test.laterCycles * c * Math.pow(test.stressShare, 1 / s));
                    logs[i] = test.logResidual + s * logBracket;
                }
                return new WeibullLikelihood(logs, measured);
            };
        }

        private void add(double stress, double cycles, double residual) {
            tests.add(new StrengthTest(Math.log(residual), Math.max(0, cycles - 1), Math.min(1, stress / residual)));
        }
    }

    /** ln Sr, N − 1 and S/Sr. */
    private record StrengthTest(double logResidual, double laterCycles, double stressShare) {}
}
