package io.snstream.statistics.limit;

import static io.snstream.statistics.limit.RandomFatigueLimit.LIMIT;
import static io.snstream.statistics.limit.RandomFatigueLimit.LINE;

import io.snstream.statistics.curve.Distribution;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.formula.Expansion;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.numeric.Logarithms;
import io.snstream.statistics.numeric.StandardNormal;
import java.util.Arrays;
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
 * The trapezoid rule in s then converges exponentially, whatever the two scatters are. Only the smaller of F and
 * 1 − F is integrated, and the other is had by subtraction.
 */
final class LimitIntegral implements Distribution {
    private static final double HALF_ROOT = Math.sqrt(0.5);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    /** The walk along the nodes ends where no term can exceed e^−25 of the largest. */
    private static final double NEGLIGIBLE = 25;

    private static final int MAX_NODES = 2000;

    /** Beyond this score, Φ is 1 in double precision. */
    private static final double CERTAIN = 8.3;

    /** A search asks for several integrals at each set of parameters, and finding the nodes costs as much as one. */
    private static final ThreadLocal<Integrator> LAST_USED = new ThreadLocal<>();

    /** The many failures of one level are summed by interpolation in their log life, wherever that is accurate. */
    @Override
    public Objective likelihood(List<Observation> observations) {
        if (observations.size() < ChebyshevSum.FEWEST_ARGUMENTS) {
            return objective(oneByOne(observations));
        }
        Map<Double, List<Observation>> largeLevels = observations.stream()
                .filter(Observation::failed)
                .collect(Collectors.groupingBy(Observation::x, LinkedHashMap::new, Collectors.toList()));
        largeLevels.values().removeIf(failures -> failures.size() < ChebyshevSum.FEWEST_ARGUMENTS);
        Function<double[], Expansion> rest = oneByOne(observations.stream()
                .filter(one -> !(one.failed() && largeLevels.containsKey(one.x())))
                .toList());
        return largeLevels.values().stream()
                .map(LimitIntegral::interpolated)
                .map(LimitIntegral::objective)
                .reduce(objective(rest), Objective::plus);
    }

    private static Objective objective(Function<double[], Expansion> sum) {
        return Objective.of(theta -> sum.apply(theta).value(), sum);
    }

    private static Function<double[], Expansion> interpolated(List<Observation> failures) {
        double x = failures.get(0).x();
        ChebyshevSum sum =
                new ChebyshevSum(failures.stream().mapToDouble(Observation::y).toArray());
        Function<double[], Expansion> oneByOne = oneByOne(failures);
        return theta -> sum.of(y -> integrator(theta).logDensity(x, y)).orElseGet(() -> oneByOne.apply(theta));
    }

    private static Function<double[], Expansion> oneByOne(List<Observation> observations) {
        if (observations.isEmpty()) {
            return theta -> Expansion.constant(theta.length, 0);
        }
        // The run-outs of a level are usually all stopped at one count, and share their integral.
        Map<Observation, Long> counts = observations.stream()
                .collect(Collectors.groupingBy(one -> one, LinkedHashMap::new, Collectors.counting()));
        Observation[] distinct = counts.keySet().toArray(Observation[]::new);
        double[] weights = counts.values().stream().mapToDouble(count -> count).toArray();
        return theta -> {
            Integrator integrator = integrator(theta);
            Expansion[] contributions = new Expansion[distinct.length];
            for (int i = 0; i < distinct.length; i++) {
                contributions[i] = integrator.contribution(distinct[i]);
            }
            return Expansion.weightedSum(weights, contributions);
        };
    }

    @Override
    public Objective score(double x, double y) {
        return Objective.of(
                theta -> integrator(theta).logOdds(x, y),
                theta -> integrator(theta).logOddsExpansion(x, y));
    }

    @Override
    public double scoreAt(double survival) {
        return Distribution.logOdds(survival);
    }

    private static Integrator integrator(double[] theta) {
        Integrator last = LAST_USED.get();
        if (last == null || !Arrays.equals(last.theta, theta)) {
            last = new Integrator(theta.clone());
            LAST_USED.set(last);
        }
        return last;
    }

    /** The integrals at one set of parameters. For one thread. */
    private static final class Integrator {
        private final double[] theta;
        private final QuadratureNodes quadrature;
        private final double limitSigma;
        private final double lifeSigma;
        private final double wPerLimit;
        private final double zPerExcess;

        /** The present specimen's scores where the limit's share and the excess's share of the stress are both 1. */
        private double w0;

        private double z0;

        /** The nodes that matter to the present specimen, and roughly the logarithm of their largest term. */
        private long first;

        private long last;
        private double shift;

        Integrator(double[] theta) {
            this.theta = theta;
            limitSigma = LIMIT.sigma(theta);
            lifeSigma = LINE.sigma(theta);
            wPerLimit = 1 / limitSigma;
            zPerExcess = -LINE.slope(theta) / lifeSigma;
            quadrature = new QuadratureNodes(limitSigma, 1 / zPerExcess);
        }

        double logOdds(double x, double y) {
            int side = selectSmallerTail(x, y);
            double logTail = shift + Math.log(tail(side));
            return side * (Logarithms.onePlus(-Math.exp(logTail)) - logTail);
        }

        Expansion logOddsExpansion(double x, double y) {
            int side = selectSmallerTail(x, y);
            Expansion tail = tailExpansion(side, x);
            return logComplement(tail).plus(tail.log(shift).times(-1)).times(side);
        }

        Expansion contribution(Observation one) {
            if (one.failed()) {
                return logDensity(one.x(), one.y());
            }
            int side = selectSmallerTail(one.x(), one.y());
            Expansion tail = tailExpansion(side, one.x());
            return side > 0 ? tail.log(shift) : logComplement(tail);
        }

        private Expansion logComplement(Expansion tail) {
            return Expansion.constant(theta.length, 1)
                    .plus(tail.times(-Math.exp(shift)))
                    .log(0);
        }

        Expansion logDensity(double x, double y) {
            select(middle(x, y), 0);
            DensitySum sum = new DensitySum(lifeSigma, limitSigma);
            for (long k = first; k <= last; k++) {
                QuadratureNodes.Node node = quadrature.node(k);
                double w = w(node);
                double z = z(node);
                double exponent = node.logShareOfW() - shift - (w * w + z * z) / 2;
                if (exponent > -NEGLIGIBLE) {
                    sum.add(Math.exp(exponent), w, z, x + node.logExcess());
                }
            }
            return sum.log(shift + Math.log(quadrature.step() * limitSigma / HALF_ROOT));
        }

        /** F for a side of −1, and 1 − F for 1, divided by exp(shift). */
        private double tail(int side) {
            double sum = 0;
            for (long k = first; k <= last; k++) {
                QuadratureNodes.Node node = quadrature.node(k);
                double s = (w(node) - z(node)) * HALF_ROOT;
                double g = side * (w(node) + z(node)) * HALF_ROOT;
                if (g < 0) {
                    sum += Math.exp(-s * s / 2 - shift) * (g < -CERTAIN ? 1 : StandardNormal.survival(g));
                } else if (-(s * s + g * g) / 2 - shift > -NEGLIGIBLE) {
                    sum += Math.exp(-(s * s + g * g) / 2 - shift) / (ROOT_TWO_PI * StandardNormal.hazard(g));
                }
            }
            return sum * quadrature.step() / ROOT_TWO_PI;
        }

        private Expansion tailExpansion(int side, double x) {
            TailSum sum = new TailSum(lifeSigma, limitSigma);
            double weight = -side * quadrature.step() / (HALF_ROOT * 2 * Math.PI);
            for (long k = first; k <= last; k++) {
                QuadratureNodes.Node node = quadrature.node(k);
                double w = w(node);
                double z = z(node);
                double term = weight * Math.exp(-(w * w + z * z) / 2 - shift);
                sum.add(term * node.shareOfW(), term * node.shareOfZ(), w, z, x + node.logExcess());
            }
            return sum.withValue(tail(side));
        }

        /** Gives −1 for F and 1 for 1 − F. The curve's slope is at most 1, so that tail is at most about three quarters. */
        private int selectSmallerTail(double x, double y) {
            long middle = middle(x, y);
            QuadratureNodes.Node node = quadrature.node(middle);
            int side = w(node) + z(node) > 0 ? 1 : -1;
            select(middle, side);
            return side;
        }

        /** Turns to a specimen, and gives the node at which its s is nearest to 0. */
        private long middle(double x, double y) {
            w0 = (x - LIMIT.mean(theta)) * wPerLimit;
            z0 = (y - LINE.line(theta, x)) / lifeSigma;
            return quadrature.nearest((z0 - w0) * HALF_ROOT);
        }

        /**
         * Finds the nodes that matter, outwards from the middle.
         *
         * @param fading the sign of g for which the integrand fades as φ(g); 0 for both, as the density's does
         */
        private void select(long middle, int fading) {
            shift = Double.NEGATIVE_INFINITY;
            first = walk(middle, -1, fading);
            last = walk(middle + 1, 1, fading);
        }

        private long walk(long from, int way, int fading) {
            long k = from;
            for (; Math.abs(k - from) < MAX_NODES; k += way) {
                QuadratureNodes.Node node = quadrature.node(k);
                double w = w(node);
                double z = z(node);
                double s = (w - z) * HALF_ROOT;
                if (-s * s / 2 < shift - NEGLIGIBLE) {
                    break;
                }
                double g = (w + z) * HALF_ROOT;
                double size = -(s * s + (fading * g >= 0 ? g * g : 0)) / 2 + (fading == 0 ? node.logShareOfW() : 0);
                shift = size > shift ? size : shift;
            }
            return k - way;
        }

        private double w(QuadratureNodes.Node node) {
            return w0 + node.logLimit() * wPerLimit;
        }

        private double z(QuadratureNodes.Node node) {
            return z0 + node.logExcess() * zPerExcess;
        }
    }
}
