package io.snstream.report.kafka;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.snstream.edge.kafka.TopicWriter;
import io.snstream.report.store.Reports;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.CampaignSummary;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Publishes each campaign's newest snapshot as its report. One batch is in flight at a time. */
@Singleton
public final class FitsListener {
    static final String FITS = "report-fits";
    static final String REPORTS = "report-reports";

    private static final Logger LOG = Logger.getLogger(FitsListener.class);

    private final TopicWriter writer;
    private final Reports reports;
    private final Counter published;
    private final Counter unreadable;

    FitsListener(
            @Channel(REPORTS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter,
            Reports reports,
            MeterRegistry meters) {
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
        return CompletableFuture.allOf(
                newest.values().stream().filter(this::isNews).map(this::publish).toArray(CompletableFuture<?>[]::new));
    }

    private Optional<Snapshot> read(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.of(new Snapshot(requireNonNullElse(record.value(), new byte[0])));
        } catch (UncheckedIOException e) {
            unreadable.increment();
            LOG.errorf(
                    "Offset %d of %s-%d was skipped: %s",
                    record.offset(), record.topic(), record.partition(), e.getMessage());
            return Optional.empty();
        }
    }

    private boolean isNews(Snapshot snapshot) {
        return reports.newest(snapshot.summary.campaign())
                .filter(last -> Reports.isBehind(snapshot.summary, last.summary())
                        || (last.summary().equals(snapshot.summary) && Arrays.equals(last.json(), snapshot.json)))
                .isEmpty();
    }

    /** The store has the report before the next batch is judged against it. */
    private CompletableFuture<Void> publish(Snapshot snapshot) {
        return writer.write(new ProducerRecord<>(Topics.REPORTS, snapshot.summary.campaign(), snapshot.json))
                .thenAccept(offset -> {
                    reports.put(snapshot.summary, snapshot.json, offset);
                    published.increment();
                });
    }

    private static final class Snapshot {
        private final byte[] json;

        private final CampaignSummary summary;

        Snapshot(byte[] json) {
            this.json = json;
            summary = CampaignSummary.read(json);
        }
    }
}
