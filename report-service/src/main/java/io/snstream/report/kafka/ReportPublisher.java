package io.snstream.report.kafka;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.MessageLimits;
import io.snstream.edge.kafka.OversizedReports;
import io.snstream.edge.kafka.TopicWriter;
import io.snstream.report.alert.AlertRules;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.Alert;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Publishes snapshots as reports, and then their alerts, on one thread and so in the order in which they were given. */
@Singleton
@Readiness
final class ReportPublisher implements HealthCheck {
    static final String REPORTS = "report-reports";

    private static final Logger LOG = Logger.getLogger(ReportPublisher.class);
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(1);

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread daemon = new Thread(work, "snstream-publisher");
        daemon.setDaemon(true);
        return daemon;
    });
    private final SnapshotQueue queue = new SnapshotQueue(
            thread,
            snapshots ->
                    publishWithRetries(snapshots.stream().map(this::withinLimit).toList()));
    private final ReportWriter reportWriter;
    private final TopicFollowers followers;
    private final AlertWriter alertWriter;
    private final OversizedReports oversized;
    private final Counter published;
    private volatile boolean stuck;

    ReportPublisher(
            @ConfigProperty(name = "snstream.sole-instance") boolean singleInstance,
            @Channel(REPORTS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter,
            Cluster cluster,
            @Identifier(FitsListener.FITS) PartitionOwnership ownership,
            TopicFollowers followers,
            AlertWriter alertWriter,
            MeterRegistry meters) {
        reportWriter = singleInstance
                ? new SingleInstanceReportWriter(new TopicWriter(emitter))
                : new TransactionalReportWriter(cluster, ownership);
        this.followers = followers;
        this.alertWriter = alertWriter;
        oversized = new OversizedReports(Topics.REPORTS, cluster, meters);
        published = meters.counter("snstream.report.published");
    }

    /** Where snapshots wait to be published. */
    SnapshotQueue queue() {
        return queue;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("reports can be published")
                .status(!stuck)
                .build();
    }

    private Snapshot withinLimit(Snapshot snapshot) {
        byte[] json = oversized.withinLimit(snapshot.summary.campaign(), snapshot.json);
        return Arrays.equals(json, snapshot.json) ? snapshot : new Snapshot(json);
    }

    /** Kafka does not say which record it has found too large, so each is published alone. */
    private void publishAfterRefusal(Collection<Snapshot> snapshots) {
        if (snapshots.size() > 1) {
            snapshots.forEach(snapshot -> publishWithRetries(List.of(snapshot)));
            return;
        }
        Snapshot refused = snapshots.iterator().next();
        String campaign = refused.summary.campaign();
        oversized
                .afterRefusal(campaign, refused.json)
                .ifPresentOrElse(
                        shorter -> publishWithRetries(List.of(new Snapshot(shorter))),
                        () -> LOG.errorf(
                                "Version %d of campaign %s is not published, since even its shortest report is too large for %s. Raise that topic's max.message.bytes, and restart the fit service.",
                                refused.summary.version(), campaign, Topics.REPORTS));
    }

    /** The first failure is retried at once: it is normal after another instance has owned the campaign for a while, and after a week without a report, when the broker has let the transactional id expire. */
    private void publishWithRetries(Collection<Snapshot> snapshots) {
        try {
            for (int tries = 1; !attempt(snapshots, tries); tries++) {
                stuck = tries > 1;
                Thread.sleep(stuck ? RETRY_PAUSE.toMillis() : 0);
            }
            stuck = false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the service is stopping", e);
        }
    }

    private boolean attempt(Collection<Snapshot> snapshots, int tries) throws InterruptedException {
        try {
            if (reportWriter.claim(snapshots.stream()
                    .map(snapshot -> snapshot.summary.campaign())
                    .toList())) {
                followers.catchUp();
            }
            write(snapshots.stream()
                    .filter(snapshot -> followers.reports().accepts(snapshot.summary))
                    .toList());
            return true;
        } catch (ExecutionException | KafkaException e) {
            reportWriter.release();
            if (MessageLimits.isTooLarge(e)) {
                publishAfterRefusal(snapshots);
                return true;
            }
            LOG.logf(
                    tries == 2 ? Logger.Level.WARN : Logger.Level.DEBUG,
                    "Reports cannot be published, and wait: %s. They need transactions, and so the ACLs in docs/kafka.md, and a transaction.state.log.replication.factor that the brokers can meet.",
                    requireNonNullElse(e.getCause(), e).getMessage());
            return false;
        }
    }

    /**
     * The alerts are computed before the write, since only its success proves that no other instance has taken over. A
     * report that was already published is written again: it may lack its alerts, or its transaction may have been
     * aborted.
     */
    private void write(List<Snapshot> snapshots) throws ExecutionException, InterruptedException {
        List<Alert> alerts = snapshots.stream()
                .flatMap(snapshot -> AlertRules.of(snapshot.outline, followers.alerts(), Instant.now()).stream())
                .toList();
        List<Long> offsets =
                reportWriter.write(snapshots.stream().map(followers::ownRecord).toList());
        for (int i = 0; i < snapshots.size(); i++) {
            Snapshot snapshot = snapshots.get(i);
            followers.reports().put(snapshot.outline, snapshot.json, offsets.get(i), System.currentTimeMillis());
        }
        published.increment(snapshots.size());
        alertWriter.writeNew(alerts).join();
    }
}
