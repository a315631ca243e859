package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.search.End;
import io.snstream.statistics.search.Landscape;
import io.snstream.statistics.search.Point;
import io.snstream.statistics.search.Quantity;
import java.util.Collection;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/**
 * The critical values that make a design curve hold as often as it says. At each of a few stresses, campaigns like the
 * real one are drawn from the model that lies about on the bound, and the likelihood root of its true quantile is
 * computed in each. Drawing from the bound, and not from the estimate, matters where a scatter rests on its floor.
 */
record Bootstrap(Solution solution, Tolerance tolerance) {
    private static final int STRESSES = 5;
    private static final long SEED = 1;

    /** Critical values come out near this multiple of the normal one, so the campaigns are drawn from that bound. */
    private static final double USUAL_RATIO = 1.35;

    /** So many campaigns lie beyond the critical value. */
    private static final int TAIL = 20;

    /** A higher confidence would take too many campaigns. The critical value then keeps its ratio to the normal one. */
    private static final double HIGHEST_CONFIDENCE = 0.99;

    /** Draws that the model would refuse are drawn again, up to this many times the campaigns wanted. */
    private static final int PATIENCE = 4;

    /** By x: linear between the stresses, constant beyond them, and never below the normal quantile. */
    DoubleUnaryOperator criticalValues() {
        Observations data = solution.data();
        Distribution distribution = solution.distribution();
        double guess = USUAL_RATIO * StandardNormal.quantile(tolerance.confidence());
        double lowest = -data.halfSpan();
        TreeMap<Double, Double> criticals = new TreeMap<>();
        if (solution.family().limit().isPresent()) {
            Quantity plateau = distribution.strength(Distribution.REACH, tolerance.survival(), data.halfSpan());
            End end = solution.end(plateau, x -> x, -1, guess);
            if (Double.isFinite(end.value())) {
                criticals.put(end.value(), critical(plateau, end));
                // Below the plateau the design life is infinite, whatever the critical value.
                lowest = Math.max(lowest, Math.min(0, end.value() + data.halfSpan() / STRESSES));
            }
        }
        for (int i = 0; i < STRESSES; i++) {
            double x = lowest + (data.halfSpan() - lowest) * i / (STRESSES - 1);
            Quantity life =
                    distribution.life(x, tolerance.survival(), data.line().level());
            criticals.put(x, critical(life, solution.end(life, y -> x, -1, guess)));
        }
        var between = new LinearInterpolator().interpolate(unboxed(criticals.keySet()), unboxed(criticals.values()));
        return x -> between.value(Math.max(criticals.firstKey(), Math.min(criticals.lastKey(), x)));
    }

    private double critical(Quantity quantity, End bound) {
        double confidence = Math.min(tolerance.confidence(), HIGHEST_CONFIDENCE);
        double least = StandardNormal.quantile(confidence);
        if (least <= 0) {
            return 0;
        }
        int wanted = (int) Math.round(TAIL / Math.min(1 - confidence, 0.05)) - 1;
        double[] truth = bound.point().theta();
        Objective gauge = quantity.gauge(bound.value());
        Replicas replicas = new Replicas(solution, truth, new SplittableRandom(SEED));
        double[] roots = Stream.generate(replicas::next)
                .limit((long) PATIENCE * wanted)
                .filter(replica ->
                        solution.family().shortage(replica.specimens()).isEmpty())
                .mapToDouble(replica -> root(
                        new Landscape(
                                Solution.likelihood(solution.family(), replica),
                                solution.landscape().parameters()),
                        gauge,
                        truth))
                .filter(root -> !Double.isNaN(root))
                .limit(wanted)
                .sorted()
                .toArray();
        int rank = (int) Math.ceil(confidence * (roots.length + 1) - 1e-9);
        if (rank > roots.length) {
            throw new ArithmeticException("too few simulated campaigns could be fitted");
        }
        return Math.max(least, roots[rank - 1]) * StandardNormal.quantile(tolerance.confidence()) / least;
    }

    /** The likelihood root of the true quantile; 0 where the estimate is on its safe side, and NaN without a fit. */
    private double root(Landscape landscape, Objective gauge, double[] truth) {
        Optional<Point> top = landscape.climb(truth);
        if (top.isEmpty() || gauge.value(top.get().theta()) <= gauge.value(truth)) {
            return top.isEmpty() ? Double.NaN : 0;
        }
        // A climb that does not converge leaves the truth's own likelihood, which errs on the safe side.
        double constrained = landscape
                .climbAlong(gauge, truth)
                .map(Point::value)
                .orElseGet(() -> landscape.likelihood().value(truth));
        return Math.sqrt(2 * Math.max(0, top.get().value() - constrained));
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
