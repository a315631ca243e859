package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.List;

/**
 * The estimated curve on which the share {@code probability} has failed.
 *
 * @param points by rising stress, with enough of them to draw a plateau
 * @param strengths the stress at each of the report's lives. Across the curves they are the strength's distribution.
 */
public record QuantileCurve(double probability, List<Point> points, List<Point> strengths) {

    /** A life at a stress. */
    public record Point(
            @JsonDeserialize(using = OpenEnd.Above.class) double stress,
            @JsonDeserialize(using = OpenEnd.Above.class) double cycles) {}
}
