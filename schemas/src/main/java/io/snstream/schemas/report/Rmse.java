package io.snstream.schemas.report;

import org.jspecify.annotations.Nullable;

/** The error of a median curve's stress over the mean stress: below 10,000 cycles, from there up, and overall. */
public record Rmse(
        @Nullable Double lowCycle,
        @Nullable Double highCycle,
        @Nullable Double overall) {}
