package io.snstream.fit.selection;

import io.snstream.fit.campaign.SpecimenState;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the specimens' histories from outgrowing a report. The log has them all. */
final class Histories {
    private static final int MAX_BYTES = 2_000_000;

    /** More than the JSON of a result takes without its texts. */
    private static final int MAX_BYTES_WITHOUT_TEXTS = 600;

    private static final int BYTES_PER_ESCAPED_CHARACTER = 6;

    private Histories() {}

    static boolean fit(List<SpecimenState> specimens) {
        List<Result> all = specimens.stream()
                .filter(SpecimenState::hasPast)
                .flatMap(specimen -> specimen.history().stream())
                .toList();
        if (all.stream().mapToLong(Histories::maxBytes).sum() <= MAX_BYTES) {
            return true;
        }
        long bytes = 0;
        for (int i = 0; i < all.size() && bytes <= MAX_BYTES; i++) {
            bytes += Json.write(all.get(i)).length;
        }
        return bytes <= MAX_BYTES;
    }

    /** An upper bound on the length of its JSON, which spares most campaigns the writing of it. */
    private static long maxBytes(Result result) {
        long characters = length(result.specimen())
                + length(result.unit())
                + length(result.rig())
                + length(result.time())
                + length(result.note())
                + length(result.series());
        return MAX_BYTES_WITHOUT_TEXTS + BYTES_PER_ESCAPED_CHARACTER * characters;
    }

    private static long length(@Nullable String text) {
        return text == null ? 0 : text.length();
    }
}
