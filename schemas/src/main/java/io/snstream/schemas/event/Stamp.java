package io.snstream.schemas.event;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When and how a record reached a log.
 *
 * @param by the name of the sender's token. Kafka does not tell who wrote an event.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Stamp(String time, Way via, @Nullable String by) {

    public Stamp {
        requireNonNull(time, "time");
        requireNonNull(via, "via");
    }

    public static Stamp now(Way via, @Nullable String by) {
        return new Stamp(Instant.ofEpochMilli(System.currentTimeMillis()).toString(), via, by);
    }

    /** A way in. */
    public enum Way {
        HTTP,
        KAFKA
    }
}
