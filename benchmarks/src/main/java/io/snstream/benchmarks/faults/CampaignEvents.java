package io.snstream.benchmarks.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.simulated.Events;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The events of one simulated campaign: progress, results, and corrections that win only by arriving later. */
record CampaignEvents(String campaign, List<ObjectNode> events) {
    /**
     * One straight line and one slow model. More slow models would take most of a run's time, and show nothing more.
     */
    static final List<String> MODELS = List.of("basquin-lognormal", "duplex");

    private static final int SPECIMENS = 18;
    private static final double CORRECTED = 0.3;

    static CampaignEvents of(String campaign, long seed) {
        Random random = new Random(seed ^ campaign.hashCode());
        List<ObjectNode> events = new ArrayList<>();
        List<ObjectNode> first = new ArrayList<>();
        for (int i = 0; i < SPECIMENS; i++) {
            ObjectNode result = Events.result(campaign, i, Events.RUNOUT, random);
            events.add(result.deepCopy().put("outcome", "running").put("cycles", 100));
            events.add(result);
            first.add(result);
            if (random.nextDouble() < CORRECTED) {
                ObjectNode earlier = first.get(random.nextInt(first.size())).deepCopy();
                events.add(earlier.put("cycles", earlier.get("cycles").asLong() + events.size()));
            }
        }
        return new CampaignEvents(campaign, events);
    }

    /** Each specimen's final results, in the order in which the specimens first finished. */
    Map<String, List<ObjectNode>> histories() {
        return events.stream()
                .filter(event -> !event.get("outcome").asText().equals("running"))
                .collect(Collectors.groupingBy(
                        event -> event.get("specimen").asText(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The results that the final report must show. */
    Stream<ObjectNode> latestResults() {
        return histories().values().stream().map(history -> history.get(history.size() - 1));
    }
}
