package io.snstream.report.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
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
import org.apache.kafka.clients.admin.Admin;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * What goes by the clock, on a thread of its own: the lags, and the rigs' silence. That is timed only while the whole
 * pipeline is caught up, or our own outage would be blamed on every rig.
 */
@Singleton
final class Watch {

    private static final Logger LOG = Logger.getLogger(Watch.class);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);
    private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(2);

    /** Of the looks that are taken within one silence. */
    private static final int FEWEST_LOOKS = 4;

    private final Reports reports;
    private final Ownership ownership;
    private final Instance<Announcer> announcer;
    private final Duration pause;
    private final Silences silences;
    private volatile boolean caughtUp;
    private @Nullable Thread thread;

    Watch(
            Reports reports,
            @Identifier(FitsListener.FITS) Ownership ownership,
            Instance<Announcer> announcer,
            @ConfigProperty(name = "snstream.rig-silent-after") Duration silence) {
        if (silence.compareTo(SHORTEST_SILENCE) < 0) {
            throw new ConfigurationException("SNSTREAM_RIG_SILENT_AFTER must be at least 2s, such as 30m or 12h.");
        }
        this.reports = reports;
        this.ownership = ownership;
        this.announcer = announcer;
        pause = Collections.min(List.of(LONGEST_PAUSE, silence.dividedBy(FEWEST_LOOKS)));
        silences = new Silences(silence);
    }

    void start(@Observes StartupEvent event, Cluster cluster, MeterRegistry meters) {
        Gauge.builder("snstream.caught.up", () -> caughtUp ? 1 : 0).register(meters);
        CampaignGauges gauges = new CampaignGauges(reports, meters);
        thread = new Thread(() -> run(cluster.admin(), meters, gauges), "snstream-watch");
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) {
        if (thread != null) {
            thread.interrupt();
        }
    }

    private void run(Admin admin, MeterRegistry meters, CampaignGauges gauges) {
        try {
            Lags lags = new Lags(admin, meters);
            while (!Thread.currentThread().isInterrupted()) {
                gauges.refresh();
                look(lags);
                Thread.sleep(pause.toMillis());
            }
        } catch (InterruptedException stopped) {
            LOG.debug("The watch has ended");
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private void look(Lags lags) throws InterruptedException {
        try {
            boolean before = caughtUp;
            caughtUp = lags.measure();
            List<StoredReport> own = reports.all().stream()
                    .filter(report -> ownership.owns(report.summary().campaign()))
                    .toList();
            announcer
                    .get()
                    .announce(silences.after(before && caughtUp ? pause : Duration.ZERO, own, Instant.now()))
                    .get();
        } catch (ExecutionException | RuntimeException e) {
            caughtUp = false;
            LOG.warnf("The pipeline's lag could not be measured: %s", e.getMessage());
        }
    }
}
