package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;

/** An estimate with its two-sided interval at the campaign's confidence. */
public record Interval(
        @JsonDeserialize(using = OpenEnd.Above.class) double estimate,
        @JsonDeserialize(using = OpenEnd.Below.class) double lower,
        @JsonDeserialize(using = OpenEnd.Above.class) double upper) {}
