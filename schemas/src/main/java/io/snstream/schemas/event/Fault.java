package io.snstream.schemas.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with some input.
 *
 * @param place where it is, such as "item 3" or "row 14"
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fault(@Nullable String place, @Nullable String field, String message) {
    /** {@code row 14, "cycles": must be a positive number, but is -3}. */
    public String sentence() {
        String where = Stream.of(place, field == null ? null : '"' + field + '"')
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return where.isEmpty() ? message : where + ": " + message;
    }
}
