package io.snstream.fit.analysis;

import io.snstream.fit.figure.FailureLog;
import io.snstream.fit.figure.Figures;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Classical;
import io.snstream.schemas.report.DiagnosticsEntry;
import io.snstream.schemas.report.LevelEntry;
import io.snstream.schemas.report.Warning;
import io.snstream.statistics.level.LevelAnalysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report's levels, recipes and checks on the model, with the warnings that they raise. */
record Details(
        List<LevelEntry> levels,
        Classical classical,
        DiagnosticsEntry.@Nullable Checks checks,
        List<Warning> warnings) {
    static final Details NONE = new Details(List.of(), Classical.NONE, null, List.of());

    /** Never throws. {@code fitted} is in the campaign's order. */
    static Details of(FitInput input, String headline, List<Result> fitted, Extent extent) {
        Classical classical = Recipes.of(
                input, headline, fitted.stream().filter(Result::finished).toList(), extent);
        try {
            List<LevelAnalysis> levels = new ArrayList<>(input.fatigueAlone().levels().stream()
                    .map(LevelAnalysis::of)
                    .toList());
            Collections.reverse(levels);
            DiagnosticsEntry.Checks checks = Diagnostics.of(input, headline, fitted);
            return new Details(
                    Figures.copyAll(levels, LevelEntry.class), classical, checks, Diagnostics.warnings(checks));
        } catch (RuntimeException e) {
            FailureLog.log(Details.class, System.Logger.Level.WARNING, "The diagnostics failed", e);
            return new Details(
                    NONE.levels,
                    classical,
                    null,
                    List.of(
                            new Warning(
                                    "diagnostics-failed",
                                    "The levels and diagnostics could not be computed. Check the stresses and lives for a value that is far from the others.")));
        }
    }
}
