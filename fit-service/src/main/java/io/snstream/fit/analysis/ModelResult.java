package io.snstream.fit.analysis;

import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Method;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Status;
import io.snstream.schemas.report.Strength;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A model's entry in the report, and the fit behind it from which the next one may start. */
record ModelResult(ModelEntry entry, @Nullable Fit fit) {
    private static final System.Logger LOG = System.getLogger(ModelResult.class.getName());

    /** Never throws: whatever goes wrong in one model ends as its own status, and touches no other. */
    static ModelResult of(Model model, Specimens specimens, Question question, @Nullable Fit earlier) {
        try {
            FitOutcome outcome = earlier == null ? model.fit(specimens) : model.refit(specimens, earlier);
            if (outcome instanceof FitOutcome.Unfitted unfitted) {
                return new ModelResult(ModelEntry.without(status(unfitted), unfitted.reason()), null);
            }
            Fit fit = outcome.orElseThrow();
            return new ModelResult(
                    ModelEntry.fitted(numbers(fit, Grid.of(specimens, question), question.tolerance())), fit);
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, model.id() + " failed", e);
            return new ModelResult(
                    ModelEntry.without(
                            Status.FAILED,
                            "Its bounds could not be computed. Check the stresses and lives, also those to report, for a value that is far from the others."),
                    null);
        }
    }

    static Status status(FitOutcome.Unfitted unfitted) {
        return switch (unfitted.cause()) {
            case INSUFFICIENT_DATA -> Status.INSUFFICIENT_DATA;
            case NOT_IDENTIFIABLE -> Status.NOT_IDENTIFIABLE;
            case FAILED -> Status.FAILED;
        };
    }

    private static ModelFit numbers(Fit fit, Grid grid, Tolerance tolerance) {
        OptionalDouble lackOfFit = fit.lackOfFit();
        return new ModelFit(
                Method.valueOf(fit.method().name()),
                Figures.of(fit.logLikelihood()),
                Figures.of(fit.aic()),
                Figures.of(fit.parameters(tolerance.confidence())),
                grid.stresses().stream()
                        .map(stress -> point(fit, stress, grid, tolerance))
                        .toList(),
                fit.fallsWithStress()
                        ? grid.lives().stream()
                                .map(cycles -> strength(fit, cycles, grid, tolerance))
                                .toList()
                        : List.of(),
                lackOfFit.isPresent() ? Figures.of(lackOfFit.getAsDouble()) : null);
    }

    private static CurvePoint point(Fit fit, double stress, Grid grid, Tolerance tolerance) {
        Interval median = Figures.of(fit.medianLife(stress, tolerance.confidence()));
        return new CurvePoint(
                stress,
                median.estimate(),
                median.lower(),
                median.upper(),
                Figures.of(fit.life(stress, tolerance.survival())),
                Figures.of(fit.characteristicLife(stress, tolerance)),
                grid.extrapolates(stress));
    }

    private static Strength strength(Fit fit, double cycles, Grid grid, Tolerance tolerance) {
        double median = fit.strength(cycles, 0.5);
        double characteristic = fit.characteristicStrength(cycles, tolerance);
        return new Strength(
                cycles,
                Figures.of(median),
                Figures.of(characteristic),
                grid.extrapolates(median) || grid.extrapolates(characteristic));
    }
}
