package io.snstream.fit.analysis;

import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.Status;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import org.jspecify.annotations.Nullable;

/** A model's entry in the report, and the fit behind it from which the next one may start. */
record ModelResult(ModelEntry entry, @Nullable Fit fit) {
    private static final System.Logger LOG = System.getLogger(ModelResult.class.getName());

    /** Never throws: whatever goes wrong in one model ends as its own status, and touches no other. */
    static ModelResult of(String id, FitInput input, boolean calibrated, @Nullable Fit earlier) {
        try {
            Model model = input.fitSettings().model(id);
            FitOutcome outcome =
                    earlier == null ? model.fit(input.specimens()) : model.refit(input.specimens(), earlier);
            if (outcome instanceof FitOutcome.Unfitted unfitted) {
                return new ModelResult(ModelEntry.without(status(unfitted), unfitted.reason()), null);
            }
            return outcome.orElseThrow()
                    .settled(fit -> new ModelResult(
                            ModelEntry.fitted(new ModelNumbers(calibrated ? fit.calibrated() : fit, input).all()),
                            fit));
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, id + " failed", e);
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
}
