package io.snstream.report.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.StartupEvent;
import io.snstream.edge.kafka.BackgroundThreads;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.Offsets;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.report.alert.RaisedAlerts;
import io.snstream.report.store.RejectedEvents;
import io.snstream.report.store.ReportStore;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.event.Rejected;
import io.snstream.schemas.report.Alert;
import io.snstream.schemas.report.Outline;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.Liveness;
import org.jboss.logging.Logger;

/**
 * Reads the reports, alerts and rejected topics outside any consumer group, so that every instance can answer for every
 * campaign. Start-up waits until they have been read to their ends; then a thread follows each.
 */
@Singleton
final class TopicFollowers {
    private static final Logger LOG = Logger.getLogger(TopicFollowers.class);
    private static final Duration PAUSE = Duration.ofMillis(50);

    /** A sole instance only reads back what it wrote, so it fetches that in batches of this much time. */
    private static final Duration SOLE_INSTANCE_PAUSE = Duration.ofMillis(200);

    private static final String WRITER_HEADER = "snstream-writer";

    private final Header own =
            new RecordHeader(WRITER_HEADER, UUID.randomUUID().toString().getBytes(UTF_8));
    private final ReportStore reports = new ReportStore();
    private final RejectedEvents rejected = new RejectedEvents();
    private final RaisedAlerts alerts = new RaisedAlerts();
    private final List<TopicReader> readers = new CopyOnWriteArrayList<>();
    private final Cluster cluster;
    private final BackgroundThreads background;
    private final Duration reportsPause;

    TopicFollowers(
            @ConfigProperty(name = "snstream.sole-instance") boolean singleInstance,
            Cluster cluster,
            @Liveness BackgroundThreads background) {
        reportsPause = singleInstance ? SOLE_INSTANCE_PAUSE : Duration.ZERO;
        this.cluster = cluster;
        this.background = background;
    }

    @Produces
    @Singleton
    ReportStore reports() {
        return reports;
    }

    @Produces
    @Singleton
    RejectedEvents rejected() {
        return rejected;
    }

    @Produces
    @Singleton
    RaisedAlerts alerts() {
        return alerts;
    }

    void start(@Observes @Priority(Cluster.STARTUP_PRIORITY + 1) StartupEvent event) {
        follow(Topics.REPORTS, Long.MAX_VALUE, reportsPause, this::takeReport);
        follow(
                Topics.ALERTS,
                Long.MAX_VALUE,
                Duration.ZERO,
                record -> alerts.add(Json.read(record.value(), Alert.class)));
        follow(
                Topics.REJECTED,
                RejectedEvents.MAX_EVENTS,
                Duration.ZERO,
                record -> rejected.add(Json.read(record.value(), Rejected.class)));
    }

    /**
     * Blocks until this instance has read all that any instance has published so far. It waits for an unreachable
     * broker.
     */
    void catchUp() {
        for (TopicReader reader : readers) {
            Map<TopicPartition, Long> ends = ends(reader.topic());
            while (!reader.hasReached(ends)) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /**
     * A record marked as this instance's own. It is not parsed again, since the publisher has already stored its
     * report.
     */
    ProducerRecord<String, byte[]> ownRecord(Snapshot snapshot) {
        return new ProducerRecord<>(Topics.REPORTS, null, snapshot.summary.campaign(), snapshot.json, List.of(own));
    }

    private Map<TopicPartition, Long> ends(String topic) {
        while (true) {
            try {
                return new Offsets(cluster.admin()).ends(topic);
            } catch (ExecutionException e) {
                LOG.debugf("The end of %s is not known yet: %s", topic, e.getMessage());
                LockSupport.parkNanos(PAUSE.toNanos());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("the service is stopping", e);
            }
        }
    }

    private void takeReport(ConsumerRecord<String, byte[]> record) {
        String campaign = requireNonNullElse(record.key(), "");
        if (!own.equals(record.headers().lastHeader(WRITER_HEADER))) {
            try {
                reports.put(Outline.read(record.value()), record.value(), record.offset(), record.timestamp());
            } finally {
                reports.noteRecord(campaign, record.offset());
            }
        }
    }

    private void follow(
            String topic, long lastOffsets, Duration pause, Consumer<ConsumerRecord<String, byte[]>> handler) {
        TopicReader reader = cluster.reader(topic);
        reader.readLast(lastOffsets, TopicReader.skippingUnreadable(handler));
        background.follow(reader, pause, TopicReader.skippingUnreadable(handler));
        readers.add(reader);
    }
}
