package io.snstream.statistics.limit;

import static io.snstream.statistics.curve.Observation.X;
import static io.snstream.statistics.limit.RandomFatigueLimit.LIMIT;
import static io.snstream.statistics.limit.RandomFatigueLimit.LINE;

import io.snstream.statistics.curve.Distribution;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.formula.Expansion;
import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.numeric.Logarithms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The random fatigue-limit distribution, with the limit integrated out.
 *
 * <p>A specimen is a pair of standard normal scores: w for its limit and e for its life. It has failed by y if e lies
 * below a falling curve z(w). Integrating over either score alone meets a step that may be arbitrarily sharp. So the
 * axes are turned by 45°, to s = (w − z)/√2 and g = (w + z)/√2, in which the curve's slope never exceeds 1:
 *
 * <pre>F = ∫ φ(s) Φ(g) ds,   1 − F = ∫ φ(s) Φ(−g) ds,   f = ∫ φ(w) φ(z)/sigma dw</pre>
 *
 * The trapezoid rule in s then converges exponentially, whatever the two scatters are. Each node stands for a fixed
 * ratio L/S, so the derivatives are taken under the integral.
 */
final class LimitIntegral implements Distribution {
    private static final double HALF_ROOT = Math.sqrt(0.5);

    /** The walk along the nodes ends where no term can exceed e^−25 of the largest. */
    private static final double NEGLIGIBLE = 25;

    private static final int MAX_NODES = 2000;

    /** Up to this ln F, 1 − F can be had by subtraction. */
    private static final double COMPLEMENT_IS_EXACT = -0.2;

    /** The columns after X and Y: log10(L/S), log10(1 − L/S), L/S, 1 − L/S, and the node's log weight. */
    private static final int WIDTH = 7;

    private static final Term LIMIT_X = X.plus(Term.column(2));
    private static final Term EXCESS_X = X.plus(Term.column(3));
    private static final Term LOG_WEIGHT = Term.column(6);
    private static final Term W = LIMIT.score(LIMIT_X);
    private static final Term Z = LINE.score(EXCESS_X);
    private static final Term G = W.plus(Z).times(HALF_ROOT);
    private static final Term LOG_MEASURE =
            W.minus(Z).times(HALF_ROOT).logNormalDensity().plus(LOG_WEIGHT);

    /** ds/dt, up to the constant factor that {@link QuadratureNodes} puts into the weights. */
    private static final Term SPEED = Term.column(5)
            .times(LIMIT.logSigma().negated().exp())
            .minus(Term.column(4)
                    .times(LINE.slope().times(LINE.logSigma().negated().exp())));

    private static final Formula FAILURE =
            new Formula(LOG_MEASURE.plus(G.logPhi()).exp().times(SPEED));
    private static final Formula SURVIVAL =
            new Formula(LOG_MEASURE.plus(G.negated().logPhi()).exp().times(SPEED));

    @Override
    public Objective likelihood(List<Observation> observations) {
        // The run-outs of a level are usually all stopped at one count, and share their integral.
        Map<Observation, Long> counts = observations.stream()
                .collect(Collectors.groupingBy(one -> one, LinkedHashMap::new, Collectors.counting()));
        Function<double[], Expansion> sum = theta -> {
            Integrator integrator = new Integrator(theta);
            return counts.entrySet().stream()
                    .map(entry -> integrator.contribution(entry.getKey()).times(entry.getValue()))
                    .reduce(Expansion::plus)
                    .orElseThrow();
        };
        return Objective.of(theta -> sum.apply(theta).value(), sum);
    }

    @Override
    public Objective score(double x, double y) {
        return Objective.of(
                theta -> {
                    Integrator integrator = new Integrator(theta);
                    double logFailure = integrator.value(FAILURE, x, y);
                    return logFailure
                            - (logFailure < COMPLEMENT_IS_EXACT
                                    ? Logarithms.onePlus(-Math.exp(logFailure))
                                    : integrator.value(SURVIVAL, x, y));
                },
                theta -> {
                    Integrator integrator = new Integrator(theta);
                    return integrator
                            .at(FAILURE, x, y)
                            .plus(integrator.at(SURVIVAL, x, y).times(-1));
                });
    }

    @Override
    public double scoreAt(double survival) {
        return Distribution.logOdds(survival);
    }

    /** The logarithms of integrals at one set of parameters. */
    private static final class Integrator {
        private final double[] theta;
        private final QuadratureNodes quadrature;
        private final double limitSigma;
        private final double lifeSigma;
        private final double zPerExcess;
        private final Rows rows = new Rows(WIDTH);
        private final List<QuadratureNodes.Node> nodes = new ArrayList<>();

        /** The present specimen's scores where the limit's share and the excess's share of the stress are both 1. */
        private double w0;

        private double z0;

        Integrator(double[] theta) {
            this.theta = theta;
            limitSigma = LIMIT.sigma(theta);
            lifeSigma = LINE.sigma(theta);
            zPerExcess = -LINE.slope(theta) / lifeSigma;
            quadrature = new QuadratureNodes(limitSigma, 1 / zPerExcess);
        }

        double value(Formula formula, double x, double y) {
            double shift = fill(formula, x, y);
            return shift + Math.log(formula.value(theta, rows));
        }

        Expansion at(Formula formula, double x, double y) {
            double shift = fill(formula, x, y);
            return formula.at(theta, rows).log(shift);
        }

        Expansion contribution(Observation one) {
            return one.failed() ? logDensity(one.x(), one.y()) : at(SURVIVAL, one.x(), one.y());
        }

        private Expansion logDensity(double x, double y) {
            double shift = select(x, y, 0);
            DensitySum sum = new DensitySum(lifeSigma, limitSigma);
            for (QuadratureNodes.Node node : nodes) {
                double w = w(node);
                double z = z(node);
                sum.add(Math.exp(node.logStepOfLimit() - shift - (w * w + z * z) / 2), w, z, x + node.logExcess());
            }
            return sum.log(shift);
        }

        /** Makes the rows of the nodes that matter. Their weights are divided by the exponential of what it returns. */
        private double fill(Formula formula, double x, double y) {
            double shift = select(x, y, formula == FAILURE ? -1 : 1);
            rows.clear();
            for (QuadratureNodes.Node node : nodes) {
                rows.add(
                        x,
                        y,
                        node.logLimit(),
                        node.logExcess(),
                        node.limit(),
                        node.excess(),
                        node.logStepOfS() - shift);
            }
            return shift;
        }

        /**
         * Collects the nodes that matter, outwards from s = 0, and gives roughly the logarithm of the largest term.
         *
         * @param fading the sign of g for which the integrand fades as φ(g); 0 for both, as the density's does
         */
        private double select(double x, double y, int fading) {
            w0 = (x - LIMIT.mean(theta)) / limitSigma;
            z0 = (y - LINE.line(theta, x)) / lifeSigma;
            long middle = quadrature.nearest((z0 - w0) * HALF_ROOT);
            double largest = Double.NEGATIVE_INFINITY;
            nodes.clear();
            for (int way = -1; way <= 1; way += 2) {
                for (long k = way < 0 ? middle : middle + 1; Math.abs(k - middle) < MAX_NODES; k += way) {
                    QuadratureNodes.Node node = quadrature.node(k);
                    double s = (w(node) - z(node)) * HALF_ROOT;
                    if (-s * s / 2 < largest - NEGLIGIBLE) {
                        break;
                    }
                    double g = (w(node) + z(node)) * HALF_ROOT;
                    double size = -(s * s + (fading * g >= 0 ? g * g : 0)) / 2 + (fading == 0 ? node.logShareOfW() : 0);
                    largest = size > largest ? size : largest;
                    nodes.add(node);
                }
            }
            return largest;
        }

        private double w(QuadratureNodes.Node node) {
            return w0 + node.logLimit() / limitSigma;
        }

        private double z(QuadratureNodes.Node node) {
            return z0 + node.logExcess() * zPerExcess;
        }
    }
}
