package io.snstream.statistics.plan;

/** One condition of enough data. Its value is not finite where the specimens give none yet. */
public record Criterion(String name, double value, double target, boolean met) {}
