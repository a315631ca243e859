package io.snstream.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.schemas.Json;
import io.snstream.schemas.event.Rejected;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.CampaignSummary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoreTest {
    private final Reports reports = new Reports();
    private final List<String> heard = new ArrayList<>();

    private void put(long offset, long version, boolean complete) {
        CampaignSummary report =
                CampaignSummary.read("""
                {"schemaVersion": 1, "campaign": "c", "version": %d, "complete": %b, "settings": %s, "counts": {},
                 "models": {"basquin-lognormal": {"status": "pending"}}, "unlistedModels": {}, "warnings": []}""".formatted(version, complete, new String(Json.write(Settings.DEFAULTS), UTF_8))
                        .getBytes(UTF_8));
        reports.put(report, (version + " " + complete).getBytes(UTF_8), offset);
    }

    @Test
    void aListenerHearsTheNewestAndThenOnlyWhatGoesBeyondIt() {
        put(0, 4, false);
        put(1, 5, false);
        Runnable end = reports.subscribe("c", json -> heard.add(new String(json, UTF_8)));

        put(2, 5, true);
        put(2, 5, true);
        put(3, 4, true);
        put(4, 5, false);
        put(5, 6, false);
        end.run();
        put(6, 7, true);

        assertThat(heard).containsExactly("5 false", "5 true", "6 false");
    }

    @Test
    void refusedEventsAreListedOnceNewestFirstAndBounded() {
        RejectedEvents events = new RejectedEvents();
        for (int i = 0; i < 3000; i++) {
            events.add(new Rejected(
                    1, "t", 0, i / 2, Instant.ofEpochMilli(i / 2).toString(), "bad", List.of(), 0, false, null, ""));
        }

        assertThat(events.newestFirst())
                .extracting(Rejected::offset)
                .hasSize(RejectedEvents.MOST)
                .startsWith(1499L, 1498L)
                .endsWith(500L);
    }
}
