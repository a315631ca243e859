package io.snstream.statistics.model;

import io.snstream.statistics.specimen.StressScale;
import java.util.Optional;

/**
 * All that is known of a model before it is fitted. In its formula S is the stress, N the life, and e the standard scatter.
 *
 * @param id the name in settings and reports, such as {@code basquin-lognormal}
 * @param name what people call it
 * @param needs the data without which it cannot be fitted
 * @param source whose model it is
 * @param scale of the stress in a straight line. It is logarithmic for all other models.
 * @param hasLimit whether a fit can have a fatigue limit, with an interval
 * @param weibullTwin the id of the same curve with Weibull scatter, if this one's is lognormal
 */
public record ModelDescriptor(
        String id,
        String name,
        String formula,
        ModelFamily family,
        String needs,
        Cost cost,
        String source,
        StressScale scale,
        boolean hasLimit,
        Optional<String> weibullTwin) {
    /** How long a fit takes with all its bounds, on a campaign of a few dozen specimens. */
    public enum Cost {
        /** Milliseconds. */
        LOW,
        /** Up to a few tenths of a second. */
        MEDIUM,
        /** Up to seconds. */
        HIGH
    }
}
