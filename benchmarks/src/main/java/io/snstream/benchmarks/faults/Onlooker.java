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

/** Asks every report instance for its list, again and again, and holds each to the versions that it has shown. */
final class Onlooker implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final Map<Http, Versions> seen = new HashMap<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> looking;
    private final Findings findings;

    Onlooker(Plant plant, Findings findings) {
        this.findings = findings;
        looking = thread.scheduleWithFixedDelay(
                () -> plant.serving("report").forEach(this::look), 0, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        findings.require(!looking.isDone() && !seen.isEmpty(), "the lists could not be read");
        thread.shutdownNow();
    }

    private void look(Http report) {
        report.attempt("GET", "/api/v1/campaigns", "").ifPresent(answer -> {
            Versions versions = seen.computeIfAbsent(report, same -> new Versions(report.url(), findings));
            for (CampaignSummary line : Json.read(answer.body().getBytes(UTF_8), CampaignSummary[].class)) {
                versions.see(line.campaign(), line.version());
            }
        });
    }
}
