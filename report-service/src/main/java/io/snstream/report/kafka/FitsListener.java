package io.snstream.report.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.snstream.edge.kafka.BatchAcknowledger;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Reads snapshots while earlier ones are being published. */
@Singleton
public final class FitsListener {
    static final String FITS = "report-fits";

    private final SnapshotQueue queue;
    private final Timer delay;
    private final Counter unreadable;
    private final BatchAcknowledger acknowledger = new BatchAcknowledger();

    FitsListener(@Readiness ReportPublisher publisher, MeterRegistry meters) {
        queue = publisher.queue();
        delay = Timer.builder("snstream.report.delay")
                .serviceLevelObjectives(LongStream.of(10, 30, 100, 300, 1000, 3000, 10_000, 60_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
        unreadable = meters.counter("snstream.report.unreadable");
    }

    /** Called on a worker thread, for one batch at a time. */
    @Incoming(FITS)
    @Blocking
    public CompletionStage<Void> take(Message<ConsumerRecords<String, byte[]>> message) {
        ConsumerRecords<String, byte[]> batch = message.getPayload();
        List<Snapshot> snapshots = new ArrayList<>();
        batch.forEach(record -> read(record).ifPresent(snapshots::add));
        return acknowledger.acknowledgeAfter(queue.add(snapshots).thenRun(() -> batch.forEach(this::time)), message);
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
