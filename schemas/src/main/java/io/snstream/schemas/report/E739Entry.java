package io.snstream.schemas.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** ASTM E739's least-squares line. The numbers are present exactly when the status is {@code fitted}. */
public record E739Entry(
        Status status,
        @Nullable String reason,
        String assumptions,
        int runoutsLeftOut,
        @JsonUnwrapped @Nullable Line line) {
    public E739Entry {
        line = status == Status.FITTED ? requireNonNull(line) : null;
    }

    /** The line of log10 life on log10 stress. The standard deviation has n − 2 degrees of freedom. */
    public record Line(
            double intercept,
            double slope,
            double standardDeviation,
            double rSquared,
            Map<String, Interval> intervals,
            List<BandPoint> band,
            @Nullable LackOfFit lackOfFit) {}

    /** The median life at one stress, within the band that holds the whole line at once. */
    public record BandPoint(double stress, @JsonUnwrapped Interval life) {}

    /** The F test of the line against the means of the levels. */
    public record LackOfFit(double f, int numeratorDegrees, int denominatorDegrees, double pValue) {}
}
