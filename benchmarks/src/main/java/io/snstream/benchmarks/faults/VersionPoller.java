package io.snstream.benchmarks.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.harness.Http;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.CampaignSummary;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Polls every report instance for its campaign list, and checks that no version falls. */
final class VersionPoller implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final Map<Http, VersionCheck> seen = new HashMap<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> polling;
    private final FaultRunResults results;

    VersionPoller(Deployment deployment, FaultRunResults results) {
        this.results = results;
        polling = thread.scheduleWithFixedDelay(
                () -> deployment.serving("report").forEach(this::poll), 0, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        results.require(!polling.isDone() && !seen.isEmpty(), "the lists could not be read");
        thread.shutdownNow();
    }

    private void poll(Http report) {
        report.attempt("GET", "/api/v1/campaigns", "").ifPresent(answer -> {
            VersionCheck versions = seen.computeIfAbsent(report, same -> new VersionCheck(report.url(), results));
            for (CampaignSummary line : Json.read(answer.body().getBytes(UTF_8), CampaignSummary[].class)) {
                versions.see(line.campaign(), line.version());
            }
        });
    }
}
