package io.snstream.benchmarks.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.harness.Broker;
import io.snstream.harness.Child;
import io.snstream.harness.Differences;
import io.snstream.harness.Http;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.Alert;
import io.snstream.schemas.report.Outline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** Compares what a deployment has published with what was sent to it. */
record Audit(FaultRunResults results) {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    /** Every report instance must come to the report that {@code analyze} gives, with the histories that were sent. */
    void reports(Deployment deployment, List<CampaignEvents> campaigns) throws IOException, InterruptedException {
        Map<String, JsonNode> expected = analyzed(campaigns);
        for (Http instance : deployment.serving("report")) {
            Map<CampaignEvents, String> wrong = new HashMap<>();
            campaigns.forEach(campaignEvents -> wrong.put(campaignEvents, ""));
            // The slow models may have much to catch up on, so the timeout restarts whenever a report becomes correct.
            long deadline = System.nanoTime() + Child.TIMEOUT.toNanos();
            while (!wrong.isEmpty() && System.nanoTime() - deadline < 0) {
                Thread.sleep(PAUSE.toMillis());
                wrong.replaceAll((campaignEvents, before) -> differences(
                                report(instance, campaignEvents),
                                requireNonNull(expected.get(campaignEvents.campaign())),
                                campaignEvents)
                        .stream()
                        .findFirst()
                        .orElse(""));
                if (wrong.values().removeIf(String::isEmpty)) {
                    deadline = System.nanoTime() + Child.TIMEOUT.toNanos();
                }
            }
            wrong.forEach((campaignEvents, first) -> results.require(false, campaignEvents.campaign() + ": " + first));
        }
    }

    /** Checks that versions never fall on the reports topic, and that each campaign's last record becomes a report. */
    void topic(Broker broker) {
        VersionCheck versions = new VersionCheck(Topics.REPORTS, results);
        Set<String> overwritten = new HashSet<>();
        long deadline = System.nanoTime() + Child.TIMEOUT.toNanos();
        try (var consumer = broker.consumer(Topics.REPORTS)) {
            var ends = consumer.endOffsets(consumer.assignment());
            while (System.nanoTime() - deadline < 0
                    && (!overwritten.isEmpty()
                            || ends.entrySet().stream()
                                    .anyMatch(end -> consumer.position(end.getKey()) < end.getValue()))) {
                for (var record : consumer.poll(Duration.ofMillis(100))) {
                    overwritten.add(record.key());
                    read(record.value(), Outline.class).ifPresent(report -> {
                        versions.see(report.campaign(), report.version());
                        overwritten.remove(record.key());
                    });
                }
            }
        }
        results.require(overwritten.isEmpty(), "garbage was left in the place of the reports of " + overwritten);
    }

    /** Checks that each change has one alert id, and that enough-data and its withdrawal alternate. */
    void alerts(List<Alert> alerts) {
        Map<List<?>, String> ids = new HashMap<>();
        Map<String, Alert.Kind> verdicts = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (Alert alert : alerts.stream().filter(one -> seen.add(one.id())).toList()) {
            String other = ids.put(List.of(alert.campaign(), alert.version(), alert.text()), alert.id());
            results.require(other == null, alert.id() + " was also raised as " + other);
            if (alert.kind() == Alert.Kind.ENOUGH_DATA || alert.kind() == Alert.Kind.ENOUGH_DATA_WITHDRAWN) {
                results.require(
                        verdicts.put(alert.campaign(), alert.kind()) != alert.kind(),
                        alert.id() + " repeats the verdict before it");
            }
        }
    }

    static List<String> differences(JsonNode report, JsonNode expected, CampaignEvents campaignEvents) {
        List<String> differences = new ArrayList<>(Differences.between(report, expected, "history"));
        for (JsonNode specimen : report.path("specimens")) {
            List<ObjectNode> sent = campaignEvents
                    .histories()
                    .getOrDefault(specimen.path("specimen").asText(), List.of());
            List<String> counts =
                    sent.stream().map(event -> event.get("cycles").asText()).toList();
            List<String> history = specimen.path("history").findValuesAsText("cycles");
            if (!history.equals(sent.size() > 1 ? counts : List.of())) {
                differences.add(specimen.path("specimen") + " has the history " + history + ", and was sent " + counts);
            }
        }
        return differences;
    }

    /** Returns nothing for a malformed record. */
    static <T> Optional<T> read(byte @Nullable [] value, Class<T> type) {
        try {
            return Optional.of(Json.read(requireNonNullElse(value, new byte[0]), type));
        } catch (UncheckedIOException garbage) {
            return Optional.empty();
        }
    }

    private static JsonNode report(Http instance, CampaignEvents campaignEvents) {
        return Json.read(
                instance.get("/api/v1/campaigns/" + campaignEvents.campaign() + "/report")
                        .body()
                        .getBytes(UTF_8),
                JsonNode.class);
    }

    private static Map<String, JsonNode> analyzed(List<CampaignEvents> campaigns) throws IOException {
        Path folder = Files.createTempDirectory("snstream-faults");
        try {
            List<Object> arguments = new ArrayList<>(
                    List.of("analyze", "--json", "--models=" + String.join(",", CampaignEvents.MODELS)));
            for (CampaignEvents campaignEvents : campaigns) {
                arguments.add(Files.write(
                        folder.resolve(campaignEvents.campaign() + ".jsonl"),
                        campaignEvents.latestResults().map(JsonNode::toString).toList()));
            }
            return Json.read(Child.snstream(arguments.toArray()).result().getBytes(UTF_8), JsonNode.class)
                    .valueStream()
                    .collect(Collectors.toMap(report -> report.get("campaign").asText(), report -> report));
        } finally {
            Utils.delete(folder.toFile());
        }
    }
}
