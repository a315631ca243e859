package io.snstream.fit.selection;

import io.snstream.fit.campaign.SpecimenState;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Result;
import java.util.List;

/** Keeps the specimens' histories from outgrowing a report. The log has them all. */
final class Histories {
    private static final int MAX_BYTES = 2_000_000;

    /** No result is longer as JSON, even if each character of its texts is escaped. */
    private static final int LONGEST_RESULT = 32_000;

    private Histories() {}

    static boolean fit(List<SpecimenState> specimens) {
        List<Result> all = specimens.stream()
                .filter(SpecimenState::hasPast)
                .flatMap(specimen -> specimen.history().stream())
                .toList();
        if (all.size() <= MAX_BYTES / LONGEST_RESULT) {
            return true;
        }
        long bytes = 0;
        for (int i = 0; i < all.size() && bytes <= MAX_BYTES; i++) {
            bytes += Json.write(all.get(i)).length;
        }
        return bytes <= MAX_BYTES;
    }
}
