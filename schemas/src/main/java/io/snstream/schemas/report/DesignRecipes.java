package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbers of the recipes that give design values. json/report.schema.json describes each field. */
public final class DesignRecipes {
    private DesignRecipes() {}

    /** The tolerance factor c of Ronold and Echtermeyer at each stress. */
    public record ToleranceFactorCurve(List<ToleranceFactorPoint> factors) {}

    /** Three values of c, and the design life by the exact one. */
    public record ToleranceFactorPoint(
            double stress,
            double offset,
            double exact,
            double uniform,
            @Nullable Double hyperbolic,
            @JsonDeserialize(using = OpenEnd.Above.class) double cycles,
            @JsonDeserialize(using = TrueIfAbsent.class) boolean usable) {}

    /** Two design lines, parallel to the mean: for the tested range, and for up to half its width beyond each end. */
    public record ParallelDesignLines(double slope, DesignLine within, DesignLine beyond) {}

    /** A line that holds from one stress to another. */
    public record DesignLine(
            double from,
            @JsonDeserialize(using = OpenEnd.Above.class) double to,
            double factor,
            double intercept) {}

    /** The lower prediction limit of one more specimen. */
    public record PredictionLimit(List<DesignPoint> curve) {}

    /** The mean less two standard deviations, with the confidence that it really has. */
    public record MeanMinusTwoSigma(double intercept, double slope, double confidence, List<DesignPoint> curve) {}

    /** A life that lies {@code factor} standard deviations below the mean line. */
    public record DesignPoint(
            double stress,
            double factor,
            @JsonDeserialize(using = OpenEnd.Above.class) double cycles,
            double confidence,
            @JsonDeserialize(using = TrueIfAbsent.class) boolean usable) {}

    /** The 95/95 curve of Sutherland and Veers, without and with the static tests. */
    public record SutherlandVeersCurves(
            boolean logarithmic,
            SutherlandVeersCurve withoutStatic,
            @Nullable SutherlandVeersCurve withStatic) {}

    /** The mean line, and the design lives below it. */
    public record SutherlandVeersCurve(
            int specimens,
            double intercept,
            double slope,
            double standardDeviation,
            double multiplier,
            List<DesignPoint> curve) {}

    /** Design values of the static strength. */
    public record StaticAllowables(
            int specimens,
            double mean,
            double standardDeviation,
            StaticAllowable aBasis,
            StaticAllowable bBasis,
            StaticAllowable characteristic,
            @Nullable StaticAllowable hald) {}

    /** A strength that lies {@code factor} standard deviations below the mean. */
    public record StaticAllowable(
            double factor,
            double strength,
            @JsonDeserialize(using = TrueIfAbsent.class) boolean usable) {}
}
