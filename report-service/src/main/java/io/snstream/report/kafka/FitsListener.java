package io.snstream.report.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.snstream.edge.kafka.Pulse;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.edge.kafka.TopicWriter;
import io.snstream.report.store.Reports;
import io.snstream.report.store.StoredReport;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.CampaignSummary;
import io.snstream.schemas.report.Outline;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Publishes each campaign's newest snapshot as its report, and then its alerts. One batch is in flight at a time. */
@Singleton
public final class FitsListener {
    static final String FITS = "report-fits";
    static final String REPORTS = "report-reports";

    private final TopicWriter writer;
    private final Reports reports;
    private final Announcer announcer;
    private final Timer delay;
    private final Counter published;
    private final Counter unreadable;
    private final Pulse pulse;
    private final Followers followers;

    /** The work that was handed in last. Each waits for the one before, so no report overtakes another. */
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);

    private volatile long gapsSeen;

    FitsListener(
            @Channel(REPORTS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter,
            Reports reports,
            Announcer announcer,
            @Readiness Pulse pulse,
            Followers followers,
            MeterRegistry meters) {
        this.announcer = announcer;
        this.pulse = pulse;
        this.followers = followers;
        delay = Timer.builder("snstream.report.delay")
                .serviceLevelObjectives(LongStream.of(10, 30, 100, 300, 1000, 3000, 10_000, 60_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
        writer = new TopicWriter(emitter);
        this.reports = reports;
        published = meters.counter("snstream.report.published");
        unreadable = meters.counter("snstream.report.unreadable");
    }

    @Incoming(FITS)
    public CompletionStage<Void> take(ConsumerRecords<String, byte[]> batch) {
        Map<String, Snapshot> newest = new LinkedHashMap<>();
        for (ConsumerRecord<String, byte[]> record : batch) {
            read(record)
                    .ifPresent(snapshot -> newest.merge(
                            snapshot.summary.campaign(),
                            snapshot,
                            (earlier, later) -> Reports.isBehind(later.summary, earlier.summary) ? earlier : later));
        }
        return inTurn(() -> CompletableFuture.allOf(newest.values().stream()
                        .map(snapshot -> upToDate().thenCompose(known -> pass(snapshot)))
                        .toArray(CompletableFuture<?>[]::new)))
                .thenRun(() -> batch.forEach(this::time));
    }

    /** Publishes a campaign's newest report again. */
    CompletableFuture<Void> restore(String campaign) {
        return inTurn(() -> upToDate()
                .thenCompose(known -> publish(
                        new Snapshot(reports.newest(campaign).orElseThrow().json()))));
    }

    private synchronized CompletableFuture<Void> inTurn(Supplier<CompletableFuture<Void>> work) {
        last = last.exceptionally(failure -> null).thenCompose(done -> work.get());
        return last;
    }

    /** While this instance stood still or was cut off, another may have published what is newer than all that it holds. */
    private CompletableFuture<Void> upToDate() {
        long gaps = pulse.gaps();
        return pulse.beats() && gaps == gapsSeen
                ? CompletableFuture.completedFuture(null)
                : CompletableFuture.runAsync(
                        () -> {
                            followers.catchUp();
                            gapsSeen = gaps;
                        },
                        Infrastructure.getDefaultWorkerPool());
    }

    private Optional<Snapshot> read(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.of(new Snapshot(requireNonNullElse(record.value(), new byte[0])));
        } catch (UncheckedIOException e) {
            unreadable.increment();
            TopicReader.logSkipped(record, Json.cause(e));
            return Optional.empty();
        }
    }

    /** A report that is out already may still lack its alerts, if the service was stopped between the two. */
    private CompletableFuture<Void> pass(Snapshot snapshot) {
        Optional<StoredReport> last = reports.newest(snapshot.summary.campaign());
        if (last.filter(report -> Reports.isBehind(snapshot.summary, report.summary()))
                .isPresent()) {
            return CompletableFuture.completedFuture(null);
        }
        boolean known = last.filter(report ->
                        report.summary().equals(snapshot.summary) && Arrays.equals(report.json(), snapshot.json))
                .isPresent();
        return known
                ? announcer.announceChanges(snapshot.outline)
                : publish(snapshot).thenCompose(done -> announcer.announceChanges(snapshot.outline));
    }

    private void time(ConsumerRecord<String, byte[]> record) {
        Header header = record.headers().lastHeader(Topics.ACCEPTED_HEADER);
        String accepted = header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
        if (accepted.matches("\\d{1,15}")) {
            delay.record(Math.max(0, System.currentTimeMillis() - Long.parseLong(accepted)), TimeUnit.MILLISECONDS);
        }
    }

    /** The store has the report before the next batch is judged against it. */
    private CompletableFuture<Void> publish(Snapshot snapshot) {
        return writer.write(new ProducerRecord<>(Topics.REPORTS, snapshot.summary.campaign(), snapshot.json))
                .thenAccept(offset -> {
                    reports.put(snapshot.outline, snapshot.json, offset, System.currentTimeMillis());
                    published.increment();
                });
    }

    private static final class Snapshot {
        private final byte[] json;

        private final Outline outline;
        private final CampaignSummary summary;

        Snapshot(byte[] json) {
            this.json = json;
            outline = Outline.read(json);
            summary = outline.summary();
        }
    }
}
