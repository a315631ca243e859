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

/** How long each running specimen has said nothing new. Only time that is handed in counts. For one thread. */
public final class Silences {

    private final Duration limit;
    private Map<List<String>, Quiet> quiet = Map.of();

    public Silences(Duration limit) {
        this.limit = limit;
    }

    /** The alerts that are due after some more time, be they raised already or not. Each stall has its own id. */
    public List<Alert> after(Duration time, Collection<StoredReport> reports, Instant now) {
        Map<List<String>, Quiet> next = new HashMap<>();
        List<Alert> alerts = new ArrayList<>();
        for (StoredReport report : reports) {
            CampaignSummary summary = report.summary();
            for (Outline.Test test : report.running()) {
                List<String> key = List.of(summary.campaign(), test.specimen());
                Quiet before = quiet.get(key);
                Duration silent = before != null && before.test.equals(test) ? before.time.plus(time) : Duration.ZERO;
                next.put(key, new Quiet(test, silent));
                if (silent.compareTo(limit) >= 0) {
                    alerts.add(alert(new Draft(summary.campaign(), summary.version(), now), test));
                }
            }
        }
        quiet = next;
        return alerts;
    }

    private Alert alert(Draft draft, Outline.Test test) {
        String count = Words.number(test.cycles(), 15);
        return draft.of(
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

    private record Quiet(Outline.Test test, Duration time) {}
}
