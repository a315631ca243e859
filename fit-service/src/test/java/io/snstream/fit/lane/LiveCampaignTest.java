package io.snstream.fit.lane;

import static io.snstream.fit.Logs.awkward;
import static io.snstream.fit.Logs.result;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.fit.Logs;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LiveCampaignTest {
    private final BlockingQueue<Report> published = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> stored = new CompletableFuture<>();
    private final Lanes lanes = new Lanes(
            report -> {
                published.add(report);
                return stored;
            },
            (model, time) -> {},
            400_000);
    private final LiveCampaign campaign = lanes.open("c");
    private long offset;

    @AfterEach
    void close() {
        lanes.close();
    }

    private void send(LogRecord record) {
        campaign.apply(record, offset++);
        campaign.refresh();
    }

    @Test
    void aBurstDuringARefitBecomesOneSnapshotAndTheSlowPartFollows() throws InterruptedException {
        List<LogRecord> log = awkward("plain");
        send(log.get(0));
        assertThat(published.take().version()).isEqualTo(1);

        log.stream().skip(1).forEach(this::send);
        stored.complete(null);

        Report next = published.take();
        assertThat(next.version()).isEqualTo(12);
        assertThat(next.model("basquin-lognormal").status()).isEqualTo(Status.FITTED);
        while (!next.complete()) {
            next = published.take();
        }
        assertThat(next).isEqualTo(Logs.report(log));
    }

    @Test
    void progressAloneIsPublishedAtMostOnceASecondAndItsLastStateIsNotLost() throws InterruptedException {
        stored.complete(null);
        long start = System.nanoTime();
        for (int cycles = 1; cycles <= 200; cycles++) {
            send(result("A 300 " + cycles + " running"));
            Thread.sleep(2);
        }

        int snapshots = 1;
        while (published.take().version() < 200) {
            snapshots++;
        }

        assertThat((long) snapshots)
                .isLessThanOrEqualTo(
                        1 + Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    @Test
    void aCampaignWhoseSnapshotIsStuckDelaysNoOther() throws InterruptedException {
        send(result("A 300 1 failure"));
        published.take();
        LiveCampaign other = lanes.open("other");

        other.apply(result("A 300 1 failure"), 7);
        other.refresh();

        assertThat(published.take().campaign()).isEqualTo("other");
    }

    @Test
    void moreCampaignsThanMemoryHoldsAllEndCompleteAndAColdOneGoesOn() throws InterruptedException {
        stored.complete(null);
        List<LogRecord> log = awkward("plain");
        List<LiveCampaign> many =
                IntStream.range(0, 12).mapToObj(i -> lanes.open("c" + i)).toList();
        for (LiveCampaign one : many) {
            IntStream.range(0, 11).forEach(i -> one.apply(log.get(i), i));
            one.refresh();
        }
        Set<String> complete = new HashSet<>();
        while (complete.size() < many.size()) {
            Optional.of(published.take()).filter(Report::complete).ifPresent(report -> complete.add(report.campaign()));
        }
        List<LiveCampaign> cold =
                many.stream().filter(one -> one.analysis() == null).toList();

        cold.get(0).apply(log.get(11), 11);
        cold.get(0).refresh();

        Report next = published.take();
        while (!next.complete() || next.version() < 12) {
            next = published.take();
        }
        assertThat(cold).hasSizeGreaterThan(5);
        assertThat(next.models()).isEqualTo(Logs.report(log).models());
    }
}
