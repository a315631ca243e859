package io.snstream.schemas.report;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Origin;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Settings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Those parts of a report that lists and alerts need. Reading it skips the curves, which are most of the JSON. */
public record Outline(
        int schemaVersion,
        String campaign,
        long version,
        boolean complete,
        Settings settings,
        Conditions conditions,
        Counts counts,
        List<KeyFigure> keyFigures,
        List<Test> specimens,
        Map<String, ModelStatus> models,
        Map<String, ModelStatus> unlistedModels,
        OutlierFlags diagnostics,
        Sufficiency sufficiency,
        List<Warning> warnings) {

    public Outline {
        if (schemaVersion != Json.SCHEMA_VERSION || !LogRecord.isCampaign(campaign)) {
            throw new IllegalArgumentException("not a report of schema version " + Json.SCHEMA_VERSION);
        }
        List.of(conditions, counts, specimens, diagnostics, sufficiency, warnings)
                .forEach(Objects::requireNonNull);
        requireNonNull(models.getOrDefault(settings.headline(), unlistedModels.get(settings.headline())), "headline");
        keyFigures = KeyFigure.orNone(keyFigures);
    }

    /** Throws {@link UncheckedIOException} where the JSON is no report. */
    public static Outline read(byte[] report) {
        return Json.readPart(report, Outline.class);
    }

    /** Empty for a model that the report leaves out. */
    public Optional<Status> status(String model) {
        return Optional.ofNullable(models.getOrDefault(model, unlistedModels.get(model)))
                .map(ModelStatus::status);
    }

    public CampaignSummary summary() {
        return new CampaignSummary(
                campaign,
                settings.title(),
                version,
                complete,
                counts,
                settings.headline(),
                status(settings.headline()).orElseThrow(),
                sufficiency.enough(),
                sufficiency.summary(),
                sufficiency.criteria().stream()
                        .filter(criterion -> criterion.name().equals("precision"))
                        .findFirst()
                        .map(Sufficiency.Criterion::value)
                        .orElse(null),
                warnings.stream().map(Warning::code).distinct().toList(),
                sufficiency.requirement() != null && sufficiency.requirement().missed());
    }

    /** A specimen. */
    public record Test(
            String specimen,
            double stress,
            double cycles,
            Outcome outcome,
            @Nullable Origin origin,
            @Nullable String unit,
            @Nullable String rig,
            @Nullable String time,
            @Nullable String excludedBecause) {}

    /** A model. */
    public record ModelStatus(Status status) {}

    /** {@code residuals} is absent until they have been computed. */
    public record OutlierFlags(@Nullable List<OutlierFlag> residuals) {}

    /** How a specimen lies about the headline. */
    public record OutlierFlag(String specimen, double residual, boolean outlier) {}
}
