package io.snstream.schemas.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A campaign's line in the list. {@code status} is that of its headline, and {@code warnings} are their codes. */
public record CampaignSummary(
        String campaign,
        @Nullable String title,
        long version,
        boolean complete,
        Counts counts,
        String headline,
        Status status,
        List<String> warnings) {
    public static CampaignSummary of(Report report) {
        String headline = report.settings().headline();
        return new CampaignSummary(
                report.campaign(),
                report.settings().title(),
                report.version(),
                report.complete(),
                report.counts(),
                headline,
                report.model(headline).status(),
                report.warnings().stream().map(Warning::code).distinct().toList());
    }
}
