package io.snstream.report.alert;

import io.snstream.report.store.StoredReport;
import io.snstream.schemas.Words;
import io.snstream.schemas.report.Alert;
import io.snstream.schemas.report.CampaignSummary;
import io.snstream.schemas.report.Outline;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tracks how long each running specimen has reported nothing new, counting only the time passed in. Not thread-safe.
 */
public final class SilentRigDetector {

    private final Duration limit;
    private Map<List<String>, Silence> silences = Map.of();

    public SilentRigDetector(Duration limit) {
        this.limit = limit;
    }

    /** The alerts that are due after this much more time, including those already raised. Each stall has its own id. */
    public List<Alert> after(Duration time, Collection<StoredReport> reports, Instant now) {
        Map<List<String>, Silence> next = new HashMap<>();
        List<Alert> alerts = new ArrayList<>();
        for (StoredReport report : reports) {
            CampaignSummary summary = report.summary();
            for (Outline.Test test : report.running()) {
                List<String> key = List.of(summary.campaign(), test.specimen());
                Silence before = silences.get(key);
                Duration silent = before != null && before.test.equals(test) ? before.time.plus(time) : Duration.ZERO;
                next.put(key, new Silence(test, silent));
                if (silent.compareTo(limit) >= 0) {
                    alerts.add(alert(new AlertFactory(summary.campaign(), summary.version(), now), test));
                }
            }
        }
        silences = next;
        return alerts;
    }

    private Alert alert(AlertFactory factory, Outline.Test test) {
        String count = Words.number(test.cycles(), 15);
        return factory.of(
                Alert.Kind.RIG_SILENT,
                test.specimen() + "." + count,
                "Specimen \"" + test.specimen() + "\"" + (test.rig() == null ? "" : " on rig \"" + test.rig() + "\"")
                        + " has reported nothing new for "
                        + (limit.toMinutes() == 0
                                ? Words.count(limit.toSeconds(), "second")
                                : Words.count(limit.toMinutes(), "minute"))
                        + ". Its last count was " + count
                        + ". Check the rig, or send the result if the test has ended.",
                test.specimen());
    }

    private record Silence(Outline.Test test, Duration time) {}
}
