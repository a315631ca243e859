package io.snstream.statistics.plan;

import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.specimen.StressScale;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * What a campaign must reach.
 *
 * @param precision the most by which the tolerance factor c may exceed the normal quantile z
 * @param range the lowest and highest stress at which it must hold; empty for those at which specimens failed
 * @param requiredStress that of a requirement, which the range always takes in
 * @param modelChosen whether a person has chosen the model, and so answers for any lack of fit
 * @param enforceReplication whether ASTM E739's replication is demanded. A regression does not need it.
 */
public record Goal(
        CampaignPurpose purpose,
        Tolerance tolerance,
        double precision,
        List<Double> range,
        OptionalDouble requiredStress,
        StressScale scale,
        boolean fixedSlope,
        boolean modelChosen,
        boolean enforceReplication) {

    public Goal {
        Require.positive("the precision", precision);
        range.forEach(stress -> Require.positive("a stress of the range", stress));
        if (!range.isEmpty() && (range.size() != 2 || range.get(0) >= range.get(1))) {
            throw new IllegalArgumentException("the range must be a lower and a higher stress, but is " + range);
        }
        range = List.copyOf(range);
    }

    /** The ends of the range, where failures lie between these two. Empty where nothing says what they are. */
    DoubleSummaryStatistics ends(DoubleStream failed) {
        return DoubleStream.concat(
                        range.isEmpty() ? failed : range.stream().mapToDouble(Double::doubleValue),
                        requiredStress.stream())
                .summaryStatistics();
    }
}
