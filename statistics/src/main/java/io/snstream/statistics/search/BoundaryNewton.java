package io.snstream.statistics.search;

import io.snstream.statistics.formula.Expansion;
import java.util.Optional;

/**
 * Newton's method for a quantity's extreme on the boundary of the confidence region, from a start that is nearly there. It
 * solves for the ridge and the floor at once, in a few steps where a {@link Profile} takes dozens. It has no safeguards, so
 * it gives up as soon as it does not converge.
 */
final class BoundaryNewton {
    private static final int MAX_STEPS = 10;

    /** In the parameters' scales. A longer step could land on another ridge. */
    private static final double MAX_LENGTH = 1;

    /** A point that lies further from the floor is not near the boundary. */
    private static final double MAX_MISS = 1;

    private BoundaryNewton() {}

    /** {@code accuracy} is that of the likelihood. */
    static Optional<ProfileEnd> end(
            TrustRegionNewton optimiser,
            ProfiledQuantity quantity,
            int direction,
            double floor,
            double accuracy,
            double[] start) {
        double[] theta = start;
        double value = Double.NaN;
        for (int i = 0; i < MAX_STEPS; i++) {
            Evaluation point = optimiser.at(theta);
            double miss = floor - point.value();
            if (!(Math.abs(miss) < MAX_MISS && point.likelihood().isFinite())) {
                break;
            }
            value = quantity.of(point.theta(), value);
            Expansion objective = quantity.constraint(value).at(point.theta()).times(direction);
            if (Double.isInfinite(value) || !objective.isFinite()) {
                break;
            }
            // The roles are exchanged: the quantity is maximised, and the likelihood is the constraint.
            QuadraticModel near = new QuadraticModel(
                    optimiser.parameters(), new Evaluation(point.theta(), objective), point.likelihood());
            Step step = near.ascentAcross(miss, MAX_LENGTH);
            double gainPerLoss = -near.multiplier();
            if (!(gainPerLoss > 0) || step.wholeLength() > 2 * MAX_LENGTH) {
                break;
            }
            if (Math.abs(miss) < accuracy && Math.abs(step.wholeGain()) < 2 * accuracy * gainPerLoss) {
                return Optional.of(new ProfileEnd(point, value, optimiser.atSearchLimit(point.theta()), true));
            }
            theta = step.to();
        }
        return Optional.empty();
    }
}
