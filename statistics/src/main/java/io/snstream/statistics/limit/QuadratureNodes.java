package io.snstream.statistics.limit;

import io.snstream.statistics.numeric.Logarithms;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of {@link LimitIntegral}: values of t = ln(L/(S − L)) that are evenly spaced in
 *
 * <pre>s(t) = (log10(L/S)/limitSigma − log10(1 − L/S)/excessSigma)/√2.</pre>
 *
 * A specimen's own s differs from this by a constant, so all specimens share the nodes. For one thread.
 */
final class QuadratureNodes {
    private static final double LN_10 = Math.log(10);

    /** Leaves a relative error of about exp(−π²/STEP²), which is 1e-12. Derivatives can magnify it a millionfold. */
    private static final double STEP = 0.6;

    private static final double SMALLEST_STEP = 0.05;
    private static final int MAX_ITERATIONS = 100;

    /** Remembers the nodes last used, by their index modulo its length. */
    private final @Nullable Node[] recent = new Node[256];

    /** The slopes of s towards t = −∞ and towards t = ∞. */
    private final double below;

    private final double above;
    private final double step;

    /** The scatters are in decades: of the limit, and of the stress in excess of it at a given life. */
    QuadratureNodes(double limitSigma, double excessSigma) {
        below = 1 / (Math.sqrt(2) * LN_10 * limitSigma);
        above = 1 / (Math.sqrt(2) * LN_10 * excessSigma);
        // The curve has a corner whose width in s is about the smaller slope.
        step = Math.max(SMALLEST_STEP, STEP * Math.min(1, Math.min(below, above)));
    }

    long nearest(double s) {
        return Math.round(s / step);
    }

    Node node(long index) {
        Node node = remembered(index);
        if (node == null) {
            node = solve(index);
            recent[slot(index)] = node;
        }
        return node;
    }

    /** Newton's method, which cannot fail since s is monotone and either convex or concave. */
    private Node solve(long index) {
        double s = index * step;
        Node neighbour = remembered(index - 1) != null ? remembered(index - 1) : remembered(index + 1);
        double t = neighbour == null
                ? s / (s < 0 ? below : above)
                : neighbour.t() + (index - neighbour.index()) * step / speed(neighbour.limit(), neighbour.excess());
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double small = Math.exp(-Math.abs(t));
            double rest = Logarithms.onePlus(small);
            double logLimit = Math.min(t, 0) - rest;
            double logExcess = Math.min(-t, 0) - rest;
            double limit = (t < 0 ? small : 1) / (1 + small);
            double excess = (t < 0 ? 1 : small) / (1 + small);
            double miss = below * logLimit - above * logExcess - s;
            if (Math.abs(miss) <= 1e-11 + 1e-14 * Math.abs(s)) {
                double logStepOfT = Math.log(step / speed(limit, excess));
                return new Node(
                        index,
                        t,
                        limit,
                        excess,
                        logLimit / LN_10,
                        logExcess / LN_10,
                        logStepOfT - Math.log(Math.sqrt(2) * LN_10),
                        logStepOfT + logExcess - Math.log(LN_10),
                        logStepOfT + logExcess + Math.log(below / step));
            }
            t -= miss / speed(limit, excess);
        }
        throw new ArithmeticException("no node was found at " + s);
    }

    private double speed(double limit, double excess) {
        return below * excess + above * limit;
    }

    private @Nullable Node remembered(long index) {
        Node node = recent[slot(index)];
        return node != null && node.index() == index ? node : null;
    }

    private int slot(long index) {
        return Math.floorMod(index, recent.length);
    }

    /**
     * @param limit L/S, and {@code excess} is 1 − L/S. The next two are their base-10 logarithms.
     * @param logStepOfS the natural logarithm of the node's weight in an integral over s, less that of the speed
     * @param logStepOfLimit that of its weight in an integral over log10 L
     * @param logShareOfW that of the share of ds that is due to the limit's score
     */
    record Node(
            long index,
            double t,
            double limit,
            double excess,
            double logLimit,
            double logExcess,
            double logStepOfS,
            double logStepOfLimit,
            double logShareOfW) {}
}
