package io.snstream.statistics.limit;

import static java.util.Objects.requireNonNull;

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

    /** A step in t whose cube is below rounding. */
    private static final double SHORT_STEP = 2e-5;

    /** Nodes are found in blocks, each from the one before, so that none depends on which were asked for earlier. */
    private static final int BLOCK_BITS = 3;

    private static final int BLOCK = 1 << BLOCK_BITS;

    /** Remembers the nodes last used, by their index modulo its length, which is a power of two. */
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

    /** In s. */
    double step() {
        return step;
    }

    Node node(long index) {
        // Short enough for the quick compiler to inline.
        Node node = recent[slot(index)];
        return node != null && node.index == index ? node : findWithItsBlock(index);
    }

    private Node findWithItsBlock(long wanted) {
        long first = wanted >> BLOCK_BITS << BLOCK_BITS;
        double s = first * step;
        double t = s / (s < 0 ? below : above);
        for (long index = first; index < first + BLOCK; index++) {
            Node node = solve(index, t);
            recent[slot(index)] = node;
            t = node.nextT();
        }
        return requireNonNull(recent[slot(wanted)]);
    }

    /** Newton's method, which cannot fail since s is monotone and either convex or concave. */
    private Node solve(long index, double start) {
        double s = index * step;
        double t = start;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double small = Math.exp(-Math.abs(t));
            double rest = Logarithms.onePlus(small);
            double limit = (t < 0 ? small : 1) / (1 + small);
            double excess = (t < 0 ? 1 : small) / (1 + small);
            double logLimit = Math.min(t, 0) - rest;
            double logExcess = Math.min(-t, 0) - rest;
            double speed = below * excess + above * limit;
            double change = (s - below * logLimit + above * logExcess) / speed;
            if (Math.abs(change) <= SHORT_STEP + 1e-14 * Math.abs(t)) {
                // The last step is so short that it can be taken on the logarithms, with their first two derivatives.
                double bend = (above - below) * limit * excess / speed;
                change -= bend * change * change / 2;
                double curved = limit * excess * change * change / 2;
                logLimit += excess * change - curved;
                logExcess -= limit * change + curved;
                double moved = limit * excess * change * (1 + (excess - limit) * change / 2);
                double ofW = below * (excess - moved);
                double ofZ = above * (limit + moved);
                double stride = step / (ofW + ofZ);
                return new Node(
                        index,
                        t + change + stride * Math.max(0.5, Math.min(1.5, 1 - bend * stride / 2)),
                        logLimit / LN_10,
                        logExcess / LN_10,
                        ofW / (ofW + ofZ),
                        ofZ / (ofW + ofZ),
                        logExcess + Math.log(below / (ofW + ofZ)));
            }
            t += change;
        }
        throw new ArithmeticException("no node was found at " + s);
    }

    private int slot(long index) {
        return (int) index & (recent.length - 1);
    }

    /**
     * @param nextT a guess at the next node's t
     * @param logLimit log10(L/S), and {@code logExcess} is log10(1 − L/S)
     * @param shareOfW the share of ds that is due to the limit's score, and {@code shareOfZ} the rest
     * @param logShareOfW the natural logarithm of the first, which may underflow
     */
    record Node(
            long index,
            double nextT,
            double logLimit,
            double logExcess,
            double shareOfW,
            double shareOfZ,
            double logShareOfW) {}
}
