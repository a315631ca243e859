package io.snstream.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.selection.Selection;
import io.snstream.ingest.input.ResultReader;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Alert;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The audit finds each kind of violation. */
class AuditTest {
    private final FaultRunResults results = new FaultRunResults();
    private final CampaignEvents campaignEvents = CampaignEvents.of("c", 1);

    @Test
    void aLostResultAndOneThatCameAgainAfterItsCorrectionAreFound() {
        JsonNode expected = report(campaignEvents.latestResults().toList());
        List<ObjectNode> again = new ArrayList<>(campaignEvents.events());
        List<ObjectNode> corrected = campaignEvents.histories().values().stream()
                .filter(all -> all.size() > 1)
                .findFirst()
                .orElseThrow();
        again.addAll(corrected);
        List<ObjectNode> lost = new ArrayList<>(campaignEvents.events());
        lost.remove(corrected.get(0));

        assertThat(Audit.differences(report(campaignEvents.events()), expected, campaignEvents))
                .isEmpty();
        assertThat(Audit.differences(report(again), expected, campaignEvents)).isNotEmpty();
        assertThat(Audit.differences(report(lost), expected, campaignEvents)).isNotEmpty();
    }

    @Test
    void aFallingVersionIsFound() {
        VersionCheck versions = new VersionCheck("it", results);

        LongStream.of(3, 3, 5, 4).forEach(version -> versions.see("c", version));

        assertThat(results.violations()).containsExactly("it showed c at 4 after 5");
    }

    @Test
    void anAlertUnderTwoIdsIsFoundAndOneThatCameTwiceIsNot() {
        new Audit(results).alerts(List.of(enough("1"), enough("1")));
        assertThat(results.violations()).isEmpty();

        new Audit(results).alerts(List.of(enough("1"), enough("2")));

        assertThat(results.violations()).contains("2 was also raised as 1");
    }

    private static Alert enough(String id) {
        return new Alert(
                1, id, "c", Alert.Kind.ENOUGH_DATA, "Enough.", "2026-01-01T00:00:00Z", 7, null, null, List.of());
    }

    private static JsonNode report(List<ObjectNode> events) {
        return Json.tree(Map.of(
                "specimens",
                Selection.of(Campaign.fold("c", ResultReader.read(Json.write(events))))
                        .entries()));
    }
}
