package io.snstream.fit.selection;

import io.snstream.schemas.event.Result;
import org.jspecify.annotations.Nullable;

/**
 * A result as it enters the campaign's curve, or as it was sent and why it cannot.
 *
 * @param assumed whether it stated no unit or measure where others did, and was taken to have theirs
 */
record Placed(Result result, @Nullable String excludedBecause, boolean assumed) {
    static Placed excluded(Result result, String because) {
        return new Placed(result, because, false);
    }
}
