package io.snstream.statistics.analysis;

import io.snstream.statistics.model.Estimate;

/**
 * One point of a model's curves.
 *
 * @param quantile the estimate of the life that the share {@code survival} outlives
 * @param design its lower bound
 * @param extrapolated whether the stress lies outside those at which specimens failed
 */
public record LifeAtStress(double stress, Estimate median, double quantile, DesignValue design, boolean extrapolated) {}
