package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;

/** The stresses at which the median and the characteristic curve reach one life. */
public record Strength(
        double cycles,
        @JsonDeserialize(using = OpenEnd.Above.class) double median,
        @JsonDeserialize(using = OpenEnd.Above.class) double characteristic,
        boolean extrapolated) {}
