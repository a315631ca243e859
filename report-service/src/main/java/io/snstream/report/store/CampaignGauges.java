package io.snstream.report.store;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.snstream.schemas.report.CampaignSummary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Metrics of the campaigns. Only those that changed last have series of their own, which bounds their number. */
public final class CampaignGauges {

    static final int MAX_CAMPAIGNS = 50;

    private final ReportStore reports;
    private final Map<MultiGauge, ToDoubleFunction<CampaignSummary>> gauges;

    public CampaignGauges(ReportStore reports, MeterRegistry meters) {
        this.reports = reports;
        gauges = Map.of(
                MultiGauge.builder("snstream.campaign.specimens").register(meters),
                summary -> summary.counts().failures() + summary.counts().runouts(),
                MultiGauge.builder("snstream.campaign.running").register(meters),
                summary -> summary.counts().running(),
                MultiGauge.builder("snstream.campaign.precision").register(meters),
                summary -> requireNonNullElse(summary.precision(), Double.NaN),
                MultiGauge.builder("snstream.campaign.enough").register(meters),
                summary -> summary.enough() ? 1 : 0);
    }

    /** Selects the campaigns again. Their values are read when the metrics are scraped. */
    public void refresh() {
        List<String> newest = reports.all().stream()
                .sorted(Comparator.comparingLong(StoredReport::timestamp).reversed())
                .limit(MAX_CAMPAIGNS)
                .map(report -> report.summary().campaign())
                .toList();
        gauges.forEach((gauge, value) -> gauge.register(newest.stream()
                .<MultiGauge.Row<?>>map(id -> MultiGauge.Row.of(
                        Tags.of("campaign", id),
                        reports,
                        store -> value.applyAsDouble(
                                store.newest(id).orElseThrow().summary())))
                .toList()));
    }
}
