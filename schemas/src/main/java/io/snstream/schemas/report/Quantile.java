package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;

/** One point of a distribution: the value that is not exceeded with this probability. */
public record Quantile(
        double probability,
        @JsonDeserialize(using = OpenEnd.Above.class) double value) {}
