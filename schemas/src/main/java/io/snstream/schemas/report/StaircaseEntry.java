package io.snstream.schemas.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dixon and Mood's estimate from an up-and-down test. The numbers are present exactly when the status is {@code fitted}. */
public record StaircaseEntry(
        Status status,
        @Nullable String reason,
        String assumptions,
        @JsonUnwrapped @Nullable Numbers numbers) {

    public StaircaseEntry {
        numbers = status == Status.FITTED ? requireNonNull(numbers) : null;
    }

    /**
     * The fatigue strength at {@code cycles}.
     *
     * @param logarithmic whether the step and the standard deviation are in decades, and not in the unit of stress
     * @param standardDeviation null where the tests cover too few levels for the formula
     */
    public record Numbers(
            List<String> specimens,
            double cycles,
            double strength,
            boolean logarithmic,
            double step,
            @Nullable Double standardDeviation) {}
}
