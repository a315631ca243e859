package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;

/** The stresses at which the median and the characteristic curve reach one life. The flags are as in {@link CurvePoint}. */
public record Strength(
        double cycles,
        @JsonDeserialize(using = OpenEnd.Above.class) double median,
        @JsonDeserialize(using = OpenEnd.Above.class) double characteristic,
        boolean extrapolated,
        @JsonDeserialize(using = TrueIfAbsent.class) boolean usable,
        boolean capped) {
    /** Whether the design value may be shown. A report stored without the flag {@code usable} has 0 for no bound. */
    public boolean hasBound() {
        return usable && characteristic > 0;
    }
}
