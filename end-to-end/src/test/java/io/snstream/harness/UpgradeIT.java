package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.snstream.schemas.Software;
import io.snstream.schemas.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** This build on the topics that the first release wrote. */
@Timeout(300)
class UpgradeIT {
    private static final Path RELEASED = Child.ROOT.resolve("testdata/released/1");

    @Test
    void aStoredLogWithBacklogHeadersIsRefittedAndNoStoredAlertIsRepeated(@TempDir Path data) throws Exception {
        try (Standalone server = Standalone.startWith(Map.of("SNSTREAM_PARTITIONS", "1"), "serve", "--data", data)) {
            store(server, Topics.ALERTS, "alerts.jsonl");
            store(server, Topics.REPORTS, "reports.jsonl");
            await().atMost(Child.TIMEOUT).until(() -> hasAlert(server, "shear/enough-data/1"));
            server.http().report("shear", report -> true);
            server.http().report("simulated", report -> true);
            store(server, Topics.CAMPAIGN_LOG, "log.jsonl");

            for (String stored : Files.readAllLines(RELEASED.resolve("reports.jsonl"))) {
                String campaign = Contracts.json(stored).get("campaign").asText();
                String refitted = server.http()
                        .report(campaign, report -> report.software().equals(Software.VERSION));
                List.of("version", "counts")
                        .forEach(field -> assertThat(Contracts.json(refitted).get(field))
                                .isEqualTo(Contracts.json(stored).get(field)));
            }
            // Alerts are written in order, so this one shows that those of the refits are on the topic.
            server.http().send("PUT", "/api/v1/campaigns/shear/settings", "{\"precision\": 1}");
            await().atMost(Child.TIMEOUT).until(() -> hasAlert(server, "shear/enough-data-withdrawn/1"));

            assertThat(server.broker().records(Topics.ALERTS))
                    .extracting(record -> Contracts.json(new String(record.value(), UTF_8))
                            .get("kind")
                            .asText())
                    .containsOnlyOnce("second-failure-mode", "enough-data", "enough-data-withdrawn");
        }
    }

    private static boolean hasAlert(Standalone server, String id) {
        return server.http().get("/api/v1/alerts").body().contains(id);
    }

    private static void store(Standalone server, String topic, String file) throws Exception {
        List<String> lines = Files.readAllLines(RELEASED.resolve(file));
        boolean log = topic.equals(Topics.CAMPAIGN_LOG);
        try (var producer = server.broker().producer()) {
            for (int i = 0; i < lines.size(); i++) {
                String campaign = Contracts.json(lines.get(i)).get("campaign").asText();
                var record = new ProducerRecord<>(
                        topic, log ? campaign + "/" + i : campaign, lines.get(i).getBytes(UTF_8));
                if (log) {
                    record.headers().add("snstream-backlog", new byte[0]);
                }
                producer.send(record).get();
            }
        }
    }
}
