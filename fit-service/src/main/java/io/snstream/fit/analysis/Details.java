package io.snstream.fit.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.fit.figure.Figures;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Warning;
import io.snstream.statistics.level.LevelAnalysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The sections of a report that no other part of the pipeline looks into, as JSON, with the warnings that they raise. */
record Details(JsonNode levels, ObjectNode classical, ObjectNode diagnostics, List<Warning> warnings) {
    static final Details NONE = new Details(Json.tree(List.of()), Json.object(), Json.object(), List.of());

    private static final System.Logger LOG = System.getLogger(Details.class.getName());

    /** Never throws. {@code fitted} is in the campaign's order. */
    static Details of(FitInput input, String headline, List<Result> fitted) {
        ObjectNode classical = Recipes.of(
                input, headline, fitted.stream().filter(Result::finished).toList());
        try {
            List<LevelAnalysis> levels = new ArrayList<>(input.fatigueAlone().levels().stream()
                    .map(LevelAnalysis::of)
                    .toList());
            Collections.reverse(levels);
            Diagnostics diagnostics = Diagnostics.of(input, headline, fitted);
            return new Details(
                    Figures.tree(levels), classical, (ObjectNode) Figures.tree(diagnostics), diagnostics.warnings());
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.WARNING, "The diagnostics failed", e);
            return new Details(
                    NONE.levels,
                    classical,
                    NONE.diagnostics,
                    List.of(
                            new Warning(
                                    "diagnostics-failed",
                                    "The levels and diagnostics could not be computed. Check the stresses and lives for a value that is far from the others.")));
        }
    }
}
