package io.snstream.schemas.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.schemas.event.Settings;
import java.util.List;
import java.util.Map;

/** All that is known of one campaign at one version of its log. json/report.schema.json describes each field. */
public record Report(
        int schemaVersion,
        String campaign,
        long version,
        boolean complete,
        Settings settings,
        Conditions conditions,
        Counts counts,
        List<SpecimenEntry> specimens,
        Map<String, ModelEntry> models,
        Map<String, ModelEntry> unlistedModels,
        JsonNode levels,
        JsonNode classical,
        JsonNode diagnostics,
        long detailsVersion,
        List<ConvergencePoint> convergence,
        long convergenceVersion,
        Sufficiency sufficiency,
        List<Warning> warnings,
        List<String> notes) {
    /** A model that is listed, or is the headline or its Weibull twin. */
    public ModelEntry model(String id) {
        return requireNonNull(models.getOrDefault(id, unlistedModels.get(id)), id);
    }
}
