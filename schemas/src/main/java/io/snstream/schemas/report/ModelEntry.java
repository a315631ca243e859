package io.snstream.schemas.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;

/**
 * One model's result.
 *
 * @param version of the campaign when it was fitted; below the report's while a newer fit is on its way
 * @param fit present, with its fields beside these, exactly when the status is {@code fitted}
 */
public record ModelEntry(
        Status status,
        @Nullable String reason,
        long version,
        @JsonUnwrapped @Nullable ModelFit fit) {
    public ModelEntry {
        // Jackson builds an unwrapped value even where none of its fields is there.
        fit = status == Status.FITTED ? requireNonNull(fit) : null;
    }

    public static ModelEntry fitted(ModelFit fit) {
        return new ModelEntry(Status.FITTED, null, 0, fit);
    }

    public static ModelEntry without(Status status, String reason) {
        return new ModelEntry(status, reason, 0, null);
    }

    public ModelEntry at(long otherVersion) {
        return new ModelEntry(status, reason, otherVersion, fit);
    }
}
