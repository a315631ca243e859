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
    private static final double PER_LN_10 = 1 / Math.log(10);
    private static final double SIXTH = 1.0 / 6;

    /** Leaves a relative error of about exp(−π²/STEP²), which is 1e-12. Derivatives can magnify it a millionfold. */
    private static final double STEP = 0.6;

    private static final double SMALLEST_STEP = 0.05;
    private static final int MAX_ITERATIONS = 100;

    /** A step in t whose fourth power is below rounding. */
    private static final double SHORT_STEP = 2e-4;

    /** In t. The inverse series of s converges up to 1 at least. */
    private static final double SERIES_REACH = 0.65;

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
        below = PER_LN_10 / (Math.sqrt(2) * limitSigma);
        above = PER_LN_10 / (Math.sqrt(2) * excessSigma);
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

    /**
     * Newton's method, which cannot fail since s is monotone and either convex or concave. With the shares p = L/S and
     * q = 1 − p, the derivatives in t are p′ = p·q, (ln p)′ = q and (ln q)′ = −p, so s′ = below·q + above·p.
     */
    private Node solve(long index, double start) {
        double s = index * step;
        double t = start;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double small = Math.exp(-Math.abs(t));
            double large = 1 / (1 + small);
            double limit = t < 0 ? small * large : large;
            double excess = t < 0 ? large : small * large;
            double rest = Logarithms.onePlus(small);
            double logLimit = (t < 0 ? t : 0) - rest;
            double logExcess = (t < 0 ? 0 : -t) - rest;
            double perSpeed = 1 / (below * excess + above * limit);
            double product = limit * excess;
            double skew = excess - limit;
            double bend = (above - below) * product * perSpeed;
            double change = corrected((s - below * logLimit + above * logExcess) * perSpeed, bend, skew);
            if (Math.abs(change) <= SHORT_STEP + 1e-14 * Math.abs(t)) {
                // The last step is so short that Taylor's series of third order can take it.
                double curved = product * change * change * (0.5 + skew * change * SIXTH);
                logLimit += excess * change - curved;
                logExcess -= limit * change + curved;
                double moved = product * change * (1 + change * (0.5 * skew + change * (SIXTH - product)));
                double ofW = below * (excess - moved);
                double ofZ = above * (limit + moved);
                double perSum = 1 / (ofW + ofZ);
                return new Node(
                        index,
                        t + change + corrected(step * perSum, bend, skew),
                        logLimit * PER_LN_10,
                        logExcess * PER_LN_10,
                        ofW * perSum,
                        ofZ * perSum,
                        logExcess + Math.log(below * perSum));
            }
            t += change;
        }
        throw new ArithmeticException("no node was found at " + s);
    }

    /**
     * Newton's step n, with two more terms of the inverse series of s where that converges. With b = s″/s′ and s‴/s″ =
     * skew, it is n − b·n²/2 + b·(b/2 − skew/6)·n³.
     */
    private static double corrected(double newton, double bend, double skew) {
        return Math.abs(newton) > SERIES_REACH
                ? newton
                : newton * (1 + bend * newton * (newton * (0.5 * bend - skew * SIXTH) - 0.5));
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
