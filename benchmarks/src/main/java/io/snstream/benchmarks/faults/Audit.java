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

/** Holds what a plant has published against what was sent to it. */
record Audit(Findings findings) {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    /** Every report instance must come to the report that {@code analyze} gives, with the histories that were sent. */
    void reports(Plant plant, List<Script> scripts) throws IOException, InterruptedException {
        Map<String, JsonNode> expected = analyzed(scripts);
        for (Http instance : plant.serving("report")) {
            Map<Script, String> wrong = new HashMap<>();
            scripts.forEach(script -> wrong.put(script, ""));
            // The slow models may have much to catch up on. Patience ends once no further report comes right.
            long deadline = System.nanoTime() + Child.PATIENCE.toNanos();
            while (!wrong.isEmpty() && System.nanoTime() - deadline < 0) {
                Thread.sleep(PAUSE.toMillis());
                wrong.replaceAll((script, before) ->
                        differences(report(instance, script), requireNonNull(expected.get(script.campaign())), script)
                                .stream()
                                .findFirst()
                                .orElse(""));
                if (wrong.values().removeIf(String::isEmpty)) {
                    deadline = System.nanoTime() + Child.PATIENCE.toNanos();
                }
            }
            wrong.forEach((script, first) -> findings.require(false, script.campaign() + ": " + first));
        }
    }

    /** Versions never fall on the topic, and it comes to end with a report for each campaign. */
    void topic(Broker broker) {
        Versions versions = new Versions(Topics.REPORTS, findings);
        Set<String> covered = new HashSet<>();
        long deadline = System.nanoTime() + Child.PATIENCE.toNanos();
        try (var consumer = broker.consumer(Topics.REPORTS)) {
            var ends = consumer.endOffsets(consumer.assignment());
            while (System.nanoTime() - deadline < 0
                    && (!covered.isEmpty()
                            || ends.entrySet().stream()
                                    .anyMatch(end -> consumer.position(end.getKey()) < end.getValue()))) {
                for (var record : consumer.poll(Duration.ofMillis(100))) {
                    covered.add(record.key());
                    read(record.value(), Outline.class).ifPresent(report -> {
                        versions.see(report.campaign(), report.version());
                        covered.remove(record.key());
                    });
                }
            }
        }
        findings.require(covered.isEmpty(), "garbage was left in the place of the reports of " + covered);
    }

    /** One change has one id, and enough data is given and withdrawn in turn. */
    void alerts(List<Alert> alerts) {
        Map<List<?>, String> ids = new HashMap<>();
        Map<String, Alert.Kind> verdicts = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (Alert alert : alerts.stream().filter(one -> seen.add(one.id())).toList()) {
            String other = ids.put(List.of(alert.campaign(), alert.version(), alert.text()), alert.id());
            findings.require(other == null, alert.id() + " was also raised as " + other);
            if (alert.kind() == Alert.Kind.ENOUGH_DATA || alert.kind() == Alert.Kind.ENOUGH_DATA_WITHDRAWN) {
                findings.require(
                        verdicts.put(alert.campaign(), alert.kind()) != alert.kind(),
                        alert.id() + " repeats the verdict before it");
            }
        }
    }

    static List<String> differences(JsonNode report, JsonNode expected, Script script) {
        List<String> differences = new ArrayList<>(Differences.between(report, expected, "history"));
        for (JsonNode specimen : report.path("specimens")) {
            List<ObjectNode> sent =
                    script.histories().getOrDefault(specimen.path("specimen").asText(), List.of());
            List<String> counts =
                    sent.stream().map(event -> event.get("cycles").asText()).toList();
            List<String> history = specimen.path("history").findValuesAsText("cycles");
            if (!history.equals(sent.size() > 1 ? counts : List.of())) {
                differences.add(specimen.path("specimen") + " has the history " + history + ", and was sent " + counts);
            }
        }
        return differences;
    }

    /** Nothing for garbage. */
    static <T> Optional<T> read(byte @Nullable [] value, Class<T> type) {
        try {
            return Optional.of(Json.read(requireNonNullElse(value, new byte[0]), type));
        } catch (UncheckedIOException garbage) {
            return Optional.empty();
        }
    }

    private static JsonNode report(Http instance, Script script) {
        return Json.read(
                instance.get("/api/v1/campaigns/" + script.campaign() + "/report")
                        .body()
                        .getBytes(UTF_8),
                JsonNode.class);
    }

    private static Map<String, JsonNode> analyzed(List<Script> scripts) throws IOException {
        Path folder = Files.createTempDirectory("snstream-faults");
        try {
            List<Object> arguments =
                    new ArrayList<>(List.of("analyze", "--json", "--models=" + String.join(",", Script.MODELS)));
            for (Script script : scripts) {
                arguments.add(Files.write(
                        folder.resolve(script.campaign() + ".jsonl"),
                        script.standing().map(JsonNode::toString).toList()));
            }
            return Json.read(Child.snstream(arguments.toArray()).result().getBytes(UTF_8), JsonNode.class)
                    .valueStream()
                    .collect(Collectors.toMap(report -> report.get("campaign").asText(), report -> report));
        } finally {
            Utils.delete(folder.toFile());
        }
    }
}
