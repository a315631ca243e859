package io.snstream.report.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import io.snstream.edge.kafka.BackgroundThreads;
import io.snstream.edge.kafka.Cluster;
import io.snstream.report.alert.SilentRigDetector;
import io.snstream.report.store.CampaignGauges;
import io.snstream.report.store.ReportStore;
import io.snstream.report.store.StoredReport;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/**
 * Periodic work on a thread of its own: measures the consumer lags, republishes overwritten reports, and detects silent
 * rigs. A rig's silence is timed only while the whole pipeline is caught up, or an outage of snstream would be blamed
 * on every rig.
 */
@Singleton
final class PipelineMonitor {

    private static final Duration MAX_PAUSE = Duration.ofSeconds(15);
    private static final Duration MIN_SILENCE = Duration.ofSeconds(2);

    /** How many checks at least fall within the time after which a rig counts as silent. */
    private static final int MIN_CHECKS_PER_SILENCE = 4;

    private final ReportStore reports;
    private final PartitionOwnership ownership;
    private final Instance<AlertWriter> alertWriter;
    private final Instance<ReportPublisher> publisher;
    private final Duration pause;
    private final SilentRigDetector silences;
    private volatile boolean caughtUp;

    PipelineMonitor(
            ReportStore reports,
            @Identifier(FitsListener.FITS) PartitionOwnership ownership,
            Instance<AlertWriter> alertWriter,
            @Readiness Instance<ReportPublisher> publisher,
            @ConfigProperty(name = "snstream.rig-silent-after") Duration silence) {
        if (silence.compareTo(MIN_SILENCE) < 0) {
            throw new ConfigurationException("SNSTREAM_RIG_SILENT_AFTER must be at least 2s, such as 30m or 12h.");
        }
        this.reports = reports;
        this.ownership = ownership;
        this.alertWriter = alertWriter;
        this.publisher = publisher;
        pause = Collections.min(List.of(MAX_PAUSE, silence.dividedBy(MIN_CHECKS_PER_SILENCE)));
        silences = new SilentRigDetector(silence);
    }

    void start(
            @Observes StartupEvent event,
            Cluster cluster,
            @Liveness BackgroundThreads background,
            MeterRegistry meters) {
        Gauge.builder("snstream.caught.up", () -> caughtUp ? 1 : 0).register(meters);
        CampaignGauges gauges = new CampaignGauges(reports, meters);
        ConsumerLags lags = new ConsumerLags(cluster.admin(), meters);
        background.repeat("pipeline check", pause, () -> {
            gauges.refresh();
            checkLagsAndRigs(lags);
            for (String campaign : reports.takeOverwritten(ownership::owns)) {
                publisher
                        .get()
                        .queue()
                        .add(List.of(new Snapshot(
                                reports.newest(campaign).orElseThrow().json())))
                        .get();
            }
        });
    }

    private void checkLagsAndRigs(ConsumerLags lags) throws ExecutionException, InterruptedException {
        boolean before = caughtUp;
        try {
            caughtUp = lags.measure();
        } catch (ExecutionException | RuntimeException e) {
            caughtUp = false;
            throw e;
        }
        List<StoredReport> own = reports.all().stream()
                .filter(report -> ownership.owns(report.summary().campaign()))
                .toList();
        alertWriter
                .get()
                .writeNew(silences.after(before && caughtUp ? pause : Duration.ZERO, own, Instant.now()))
                .get();
    }
}
