package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;

/**
 * Lives at one stress.
 *
 * @param quantile the estimate of the life that the share {@code survival} outlives
 * @param characteristic its one-sided lower bound at {@code confidence}: the design life
 * @param extrapolated whether the stress lies outside those at which specimens failed
 * @param usable whether the design life means anything; the model says why not
 * @param capped whether the extrapolation rule, and not the model, set the design life
 */
public record CurvePoint(
        double stress,
        @JsonDeserialize(using = OpenEnd.Above.class) double median,
        @JsonDeserialize(using = OpenEnd.Above.class) double medianLower,
        @JsonDeserialize(using = OpenEnd.Above.class) double medianUpper,
        @JsonDeserialize(using = OpenEnd.Above.class) double quantile,
        @JsonDeserialize(using = OpenEnd.Above.class) double characteristic,
        boolean extrapolated,
        @JsonDeserialize(using = TrueIfAbsent.class) boolean usable,
        boolean capped) {
    /** Whether the design value may be shown. A report stored without the flag {@code usable} has 0 for no bound. */
    public boolean hasBound() {
        return usable && characteristic > 0;
    }
}
