package io.snstream.schemas.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.snstream.schemas.event.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A specimen's current result, in the campaign's unit and measure where it could be converted.
 *
 * @param stated the result as it was sent, where it was converted
 * @param history its final results in the order of their arrival, where there was more than one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SpecimenEntry(
        @JsonUnwrapped Result result,
        @Nullable Result stated,
        @Nullable String excludedBecause,
        @Nullable List<Result> history) {}
