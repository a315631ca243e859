package io.snstream.schemas.report;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.List;
import java.util.Map;

/**
 * The headline as fitted to the specimens that finished first.
 *
 * @param specimens how many had finished
 * @param specimen the last of them
 */
public record ConvergencePoint(
        int specimens, String specimen, int failures, Map<String, Interval> parameters, List<Life> lives) {
    /** The median and the characteristic life at one of a few stresses, which are the same for every point. */
    public record Life(
            double stress,
            @JsonDeserialize(using = OpenEnd.Above.class) double median,
            @JsonDeserialize(using = OpenEnd.Above.class) double characteristic) {}
}
