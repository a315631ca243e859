package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.numeric.Roots;
import io.snstream.statistics.search.ProfiledQuantity;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/** A model's distribution of y = log10 life at a stress x, as functions of its parameters. */
public interface Distribution {
    /** Lives beyond 10^99 cycles are infinite, and so are stresses beyond that factor from the tests. */
    double REACH = 99;

    /** The log-likelihood. */
    Objective likelihood(List<Observation> observations);

    /** A function that rises with the probability F of failing by y, and stays well scaled in both tails. */
    Objective score(double x, double y);

    /** The score at which 1 − F is {@code survival}. */
    double scoreAt(double survival);

    /** ln(F/(1 − F)), the score of distributions that have no other. */
    static double logOdds(double survival) {
        return Math.log((1 - survival) / survival);
    }

    /** The log life that this share outlives. */
    default ProfiledQuantity life(double x, double survival, double guess) {
        return quantile(y -> score(x, y), scoreAt(Require.probability("survival", survival)), guess, 1);
    }

    /** The x at which this share outlives y. */
    default ProfiledQuantity strength(double y, double survival, double scale) {
        return quantile(x -> score(x, y), scoreAt(Require.probability("survival", survival)), 0, scale);
    }

    private static ProfiledQuantity quantile(
            DoubleFunction<Objective> score, double level, double guess, double scale) {
        return new ProfiledQuantity() {
            @Override
            public double of(double[] theta) {
                return of(theta, guess);
            }

            @Override
            public double of(double[] theta, double near) {
                // The score grows as the square of the distance in a normal tail. Its root is easier to find by this.
                DoubleUnaryOperator miss =
                        t -> FastMath.asinh(score.apply(t * scale).value(theta) - level);
                return scale * Roots.ofRising(miss, (Double.isNaN(near) ? guess : near) / scale, REACH / scale, 1e-11);
            }

            @Override
            public Objective constraint(double value) {
                return score.apply(Math.max(-REACH, Math.min(REACH, value))).negated();
            }
        };
    }
}
