package io.snstream.fit.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.snstream.edge.kafka.LogPartitioning;
import io.snstream.fit.Logs;
import io.snstream.fit.lane.Lanes;
import io.snstream.fit.lane.LiveCampaign;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Report;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LogPartitionTest {
    @Test
    void anUnreadableRecordIsOwnedUpToAndAnOldOneIsIgnored() throws InterruptedException {
        BlockingQueue<Report> published = new LinkedBlockingQueue<>();
        try (Lanes lanes = new Lanes(
                report -> CompletableFuture.completedFuture(published.add(report)),
                (model, time) -> {},
                Long.MAX_VALUE)) {
            LogPartition partition =
                    new LogPartition(lanes, new LogPartitioning(1), new SimpleMeterRegistry().counter("unreadable"));

            partition.apply(record(4, Json.write(Logs.result("A 300 2 failure"))));
            partition.apply(record(5, "{\"schemaVersion\":2}".getBytes(UTF_8)));
            partition.apply(record(3, Json.write(Logs.result("A 300 1 failure"))));
            partition.refresh();

            Report report = published.take();
            assertThat(report.version()).isEqualTo(6);
            assertThat(report.specimens().get(0).result().cycles()).isEqualTo(2);
            assertThat(Logs.warnings(report)).containsExactly("unreadable-record");
        }
    }

    @Test
    void aReplayRefitsTheNewestCampaignsAndThoseWithoutACompleteReportOfThisSoftware() {
        Set<String> refitted = ConcurrentHashMap.newKeySet();
        CompleteReports out = new CompleteReports("2");
        try (Lanes lanes = new Lanes(
                report -> CompletableFuture.completedFuture(refitted.add(report.campaign())),
                (model, time) -> {},
                Long.MAX_VALUE)) {
            LogPartition partition =
                    new LogPartition(lanes, new LogPartitioning(1), new SimpleMeterRegistry().counter("unreadable"));
            for (int i = 0; i < 13; i++) {
                partition.apply(record(i, Json.write(LogRecord.of("c" + i, Settings.DEFAULTS))));
                var head = new CompleteReports.ReportHead(i == 0 ? "1" : "2", i == 1 ? i : i + 1, i != 2);
                out.note(new ConsumerRecord<>(Topics.REPORTS, 0, i, "c" + i, Json.write(head)));
            }

            partition.skipComplete(out);
            partition.refresh();

            while (!partition.campaigns().stream().allMatch(LiveCampaign::caughtUp)) {
                Thread.onSpinWait();
            }
            assertThat(refitted).hasSize(11).doesNotContain("c3", "c4");
        }
    }

    private static ConsumerRecord<String, byte[]> record(long offset, byte[] value) {
        return new ConsumerRecord<>(Topics.CAMPAIGN_LOG, 0, offset, "c/" + offset, value);
    }
}
