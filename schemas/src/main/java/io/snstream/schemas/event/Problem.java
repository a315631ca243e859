package io.snstream.schemas.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document: the body of every HTTP error. */
public record Problem(
        String type,
        String title,
        int status,
        String detail,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        List<Fault> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";
}
