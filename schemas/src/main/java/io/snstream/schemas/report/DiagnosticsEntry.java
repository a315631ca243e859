package io.snstream.schemas.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the specimens lie about the design curve's model, and how the models compare.
 *
 * @param checks null until they have been computed; their fields stand beside {@code ranking}
 * @param ranking the fitted models, from the best down
 */
public record DiagnosticsEntry(@JsonUnwrapped @Nullable Checks checks, List<RankEntry> ranking) {
    public DiagnosticsEntry {
        // Jackson builds an unwrapped value even where none of its fields is there.
        checks = checks == null || checks.residuals() == null ? null : checks;
    }

    /**
     * The checks on the model.
     *
     * @param residuals by specimen name
     * @param rigsPValue of the hypothesis that the rigs' failures share one mean residual
     */
    public record Checks(
            List<SpecimenResidual> residuals,
            List<RigResidual> rigs,
            @Nullable Double rigsPValue,
            @Nullable ProbabilityPlots probabilityPlots,
            @Nullable CommonShapeTest commonShape) {}

    /**
     * One specimen.
     *
     * @param residual the log10 of its life over the median; null where the median is infinite or 0
     * @param tailProbability of a life as extreme, on its own side
     */
    public record SpecimenResidual(
            String specimen,
            double stress,
            @Nullable String rig,
            boolean failed,
            @Nullable Double residual,
            double tailProbability,
            boolean outlier) {}

    /** The failures of one rig. */
    public record RigResidual(String rig, int failures, double meanResidual) {}

    /** All residuals on both papers. {@code distinguishable} is false where they are too few to tell the two apart. */
    public record ProbabilityPlots(ProbabilityPlot normal, ProbabilityPlot weibull, boolean distinguishable) {}

    /** A straight plot supports its distribution. */
    public record ProbabilityPlot(double rSquared, List<ScoredResidual> points) {}

    /** A residual in decades of life, with the standard score of its plotting position. */
    public record ScoredResidual(double residual, double score) {}

    /** Whether one Weibull shape serves all levels that have three failures. */
    public record CommonShapeTest(int levels, double shape, double statistic, double pValue) {}

    /** One model. A place is by that part of the RMSE, from 1. */
    public record RankEntry(
            String model,
            double aicOverBest,
            Rmse rmse,
            @Nullable Long lowCyclePlace,
            @Nullable Long highCyclePlace,
            @Nullable Long overallPlace) {}
}
