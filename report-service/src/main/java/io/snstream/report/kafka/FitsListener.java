package io.snstream.report.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.report.store.ReportStore;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hands each campaign's newest snapshot of a batch to the publisher. One batch is in flight at a time. */
@Singleton
public final class FitsListener {
    static final String FITS = "report-fits";

    private final ReportPublisher publisher;
    private final Timer delay;
    private final Counter unreadable;

    FitsListener(@Readiness ReportPublisher publisher, MeterRegistry meters) {
        this.publisher = publisher;
        delay = Timer.builder("snstream.report.delay")
                .serviceLevelObjectives(LongStream.of(10, 30, 100, 300, 1000, 3000, 10_000, 60_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
        unreadable = meters.counter("snstream.report.unreadable");
    }

    @Incoming(FITS)
    public CompletionStage<Void> take(ConsumerRecords<String, byte[]> batch) {
        return publisher.publish(() -> newest(batch)).thenRun(() -> batch.forEach(this::time));
    }

    private Collection<Snapshot> newest(ConsumerRecords<String, byte[]> batch) {
        Map<String, Snapshot> newest = new LinkedHashMap<>();
        for (ConsumerRecord<String, byte[]> record : batch) {
            read(record)
                    .ifPresent(snapshot -> newest.merge(
                            snapshot.summary.campaign(),
                            snapshot,
                            (earlier, later) ->
                                    ReportStore.isBehind(later.summary, earlier.summary) ? earlier : later));
        }
        return newest.values();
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

    private void time(ConsumerRecord<String, byte[]> record) {
        Header header = record.headers().lastHeader(Topics.ACCEPTED_HEADER);
        String accepted = header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
        if (accepted.matches("\\d{1,15}")) {
            delay.record(Math.max(0, System.currentTimeMillis() - Long.parseLong(accepted)), TimeUnit.MILLISECONDS);
        }
    }
}
