package io.snstream.schemas.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with some input.
 *
 * @param place where it is, such as "item 3" or "row 14"
 * @param choices the options that would settle it, the likeliest first
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fault(
        @Nullable String place,
        @Nullable String field,
        String message,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        List<Choice> choices) {

    public Fault(@Nullable String place, @Nullable String field, String message) {
        this(place, field, message, null);
    }

    /** {@code row 14, "cycles": must be a positive number, but is -3}. */
    public String sentence() {
        String where = Stream.of(place, field == null ? null : '"' + field + '"')
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return where.isEmpty() ? message : where + ": " + message;
    }
}
