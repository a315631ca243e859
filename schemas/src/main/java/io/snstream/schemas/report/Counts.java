package io.snstream.schemas.report;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Each specimen is in exactly one of the first five. {@code levels} are those of the fitted fatigue tests. */
public record Counts(
        int failures,
        int runouts,
        int running,
        @JsonProperty("static") int staticTests,
        int excluded,
        int levels) {}
