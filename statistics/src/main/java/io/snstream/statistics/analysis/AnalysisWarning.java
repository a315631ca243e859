package io.snstream.statistics.analysis;

/** A doubt about the design curve. Programs may test {@code code}; {@code message} is for people, and may change. */
public record AnalysisWarning(String code, String message) {}
