package io.snstream.schemas.event;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event that was refused, with where it came from and why.
 *
 * @param size of the event, in bytes
 * @param payload its bytes as text, where they are UTF-8
 * @param payloadBase64 its bytes as they were
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Rejected(
        int schemaVersion,
        String topic,
        int partition,
        long offset,
        String time,
        String reason,
        List<Fault> errors,
        int size,
        boolean truncated,
        @Nullable String payload,
        String payloadBase64) {
    public Rejected {
        requireNonNull(payloadBase64, "payloadBase64");
        Instant.parse(time);
    }
}
