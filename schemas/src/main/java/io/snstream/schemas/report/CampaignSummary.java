package io.snstream.schemas.report;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Settings;
import java.util.List;
import java.util.Map;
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
    /** From a report's JSON, most of which it skips. Throws {@link UncheckedIOException} where that is no report. */
    public static CampaignSummary read(byte[] report) {
        return Json.read(report, Outline.class).summary();
    }

    record Outline(
            int schemaVersion,
            String campaign,
            long version,
            boolean complete,
            Settings settings,
            Counts counts,
            Map<String, Entry> models,
            Map<String, Entry> unlistedModels,
            List<Warning> warnings) {
        Outline {
            if (schemaVersion != Json.SCHEMA_VERSION || !LogRecord.isCampaign(campaign)) {
                throw new IllegalArgumentException("not a report of schema version " + Json.SCHEMA_VERSION);
            }
            requireNonNull(counts, "counts");
            requireNonNull(warnings, "warnings");
            status(settings, models, unlistedModels);
        }

        CampaignSummary summary() {
            return new CampaignSummary(
                    campaign,
                    settings.title(),
                    version,
                    complete,
                    counts,
                    settings.headline(),
                    status(settings, models, unlistedModels),
                    warnings.stream().map(Warning::code).distinct().toList());
        }

        private static Status status(Settings settings, Map<String, Entry> listed, Map<String, Entry> unlisted) {
            return requireNonNull(
                            listed.getOrDefault(settings.headline(), unlisted.get(settings.headline())), "headline")
                    .status();
        }
    }

    record Entry(Status status) {}
}
