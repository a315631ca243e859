package io.snstream.report.kafka;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.report.alert.Raised;
import io.snstream.report.store.RejectedEvents;
import io.snstream.report.store.Reports;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.event.Rejected;
import io.snstream.schemas.report.Alert;
import io.snstream.schemas.report.Outline;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.jboss.logging.Logger;

/**
 * Reads the reports, alerts and rejected topics outside any consumer group, so that every instance can answer for every
 * campaign. Start-up waits until they have been read to their ends; then a thread follows each.
 */
@Singleton
@Liveness
final class Followers implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(Followers.class);

    private final Reports reports = new Reports();
    private final RejectedEvents rejected = new RejectedEvents();
    private final Raised alerts = new Raised();
    private final Map<TopicReader, Thread> threads = new ConcurrentHashMap<>();

    @Produces
    @Singleton
    Reports reports() {
        return reports;
    }

    @Produces
    @Singleton
    RejectedEvents rejected() {
        return rejected;
    }

    @Produces
    @Singleton
    Raised alerts() {
        return alerts;
    }

    void start(@Observes @Priority(Cluster.STARTUP_PRIORITY + 1) StartupEvent event, Cluster cluster) {
        follow(cluster, Topics.REPORTS, Long.MAX_VALUE, record -> {
            if (!reports.has(requireNonNullElse(record.key(), ""), record.offset())) {
                reports.put(Outline.read(record.value()), record.value(), record.offset(), record.timestamp());
            }
        });
        follow(cluster, Topics.ALERTS, Long.MAX_VALUE, record -> alerts.add(Json.read(record.value(), Alert.class)));
        follow(
                cluster,
                Topics.REJECTED,
                RejectedEvents.MOST,
                record -> rejected.add(Json.read(record.value(), Rejected.class)));
    }

    void stop(@Observes ShutdownEvent event) {
        threads.keySet().forEach(TopicReader::stop);
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("report: following its topics")
                .status(threads.values().stream().allMatch(Thread::isAlive))
                .build();
    }

    private void follow(Cluster cluster, String topic, long backlog, Consumer<ConsumerRecord<String, byte[]>> handler) {
        Consumer<ConsumerRecord<String, byte[]>> guarded = guarded(handler);
        TopicReader reader = cluster.reader(topic);
        reader.readLast(backlog, guarded);
        Thread thread = new Thread(
                () -> {
                    try (reader) {
                        reader.follow(guarded);
                    }
                },
                "snstream-follow-" + topic);
        thread.setDaemon(true);
        thread.start();
        threads.put(reader, thread);
    }

    /** One that skips a record that cannot be read. */
    static Consumer<ConsumerRecord<String, byte[]>> guarded(Consumer<ConsumerRecord<String, byte[]>> handler) {
        return record -> {
            try {
                handler.accept(record);
            } catch (RuntimeException e) {
                LOG.errorf(
                        "Offset %d of %s-%d was skipped: %s",
                        record.offset(), record.topic(), record.partition(), e.getMessage());
            }
        };
    }
}
