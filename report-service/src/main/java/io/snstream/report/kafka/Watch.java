package io.snstream.report.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import io.snstream.edge.kafka.Background;
import io.snstream.edge.kafka.Cluster;
import io.snstream.report.alert.Silences;
import io.snstream.report.store.CampaignGauges;
import io.snstream.report.store.Reports;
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
 * What goes by the clock, on a thread of its own: the lags, covered reports, and the rigs' silence. Silence is timed
 * only while the whole pipeline is caught up, or our own outage would be blamed on every rig.
 */
@Singleton
final class Watch {

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);
    private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(2);

    /** Of the looks that are taken within one silence. */
    private static final int FEWEST_LOOKS = 4;

    private final Reports reports;
    private final Ownership ownership;
    private final Instance<Announcer> announcer;
    private final Instance<Publisher> publisher;
    private final Duration pause;
    private final Silences silences;
    private volatile boolean caughtUp;

    Watch(
            Reports reports,
            @Identifier(FitsListener.FITS) Ownership ownership,
            Instance<Announcer> announcer,
            @Readiness Instance<Publisher> publisher,
            @ConfigProperty(name = "snstream.rig-silent-after") Duration silence) {
        if (silence.compareTo(SHORTEST_SILENCE) < 0) {
            throw new ConfigurationException("SNSTREAM_RIG_SILENT_AFTER must be at least 2s, such as 30m or 12h.");
        }
        this.reports = reports;
        this.ownership = ownership;
        this.announcer = announcer;
        this.publisher = publisher;
        pause = Collections.min(List.of(LONGEST_PAUSE, silence.dividedBy(FEWEST_LOOKS)));
        silences = new Silences(silence);
    }

    void start(@Observes StartupEvent event, Cluster cluster, @Liveness Background background, MeterRegistry meters) {
        Gauge.builder("snstream.caught.up", () -> caughtUp ? 1 : 0).register(meters);
        CampaignGauges gauges = new CampaignGauges(reports, meters);
        Lags lags = new Lags(cluster.admin(), meters);
        background.repeat("look at the pipeline", pause, () -> {
            gauges.refresh();
            look(lags);
            for (String campaign : reports.takeCovered(ownership::owns)) {
                publisher
                        .get()
                        .publish(() -> List.of(new Snapshot(
                                reports.newest(campaign).orElseThrow().json())))
                        .get();
            }
        });
    }

    private void look(Lags lags) throws ExecutionException, InterruptedException {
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
        announcer
                .get()
                .announce(silences.after(before && caughtUp ? pause : Duration.ZERO, own, Instant.now()))
                .get();
    }
}
