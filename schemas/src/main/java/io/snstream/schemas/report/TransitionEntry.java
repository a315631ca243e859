package io.snstream.schemas.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;

/**
 * Where a duplex curve passes from surface to internal failures.
 *
 * @param origins for each failure of unknown origin, by name
 */
public record TransitionEntry(Variable life, Variable strength, List<LikelyOrigin> origins) {

    /** The median's interval is the uncertainty region. */
    public record Variable(@JsonUnwrapped Interval median, List<Quantile> distribution, List<ProfilePoint> profile) {}

    /** The highest likelihood with the median at {@code value}, as a share of the maximum. */
    public record ProfilePoint(double value, double relativeLikelihood) {}

    /** The probability that a failure started inside the specimen. */
    public record LikelyOrigin(String specimen, double internalProbability) {}

    /** The two uncertainty regions alone. */
    public record Regions(Interval life, Interval strength) {}
}
