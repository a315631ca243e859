package io.snstream.statistics.analysis;

/**
 * The stresses at which a model's median and design curves reach one life.
 *
 * @param extrapolated whether either lies outside the stresses at which specimens failed
 */
public record StrengthAtLife(double cycles, double median, DesignValue design, boolean extrapolated) {}
