package io.snstream.schemas.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;

/**
 * The fatigue limit, as a stress: its median with an interval, and how it varies between specimens.
 *
 * @param quantile the estimate of the limit that the share {@code survival} exceeds
 * @param characteristic its one-sided lower bound
 */
public record LimitEntry(
        @JsonUnwrapped Interval median, double quantile, double characteristic, List<Quantile> distribution) {}
