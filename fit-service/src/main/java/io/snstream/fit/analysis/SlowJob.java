package io.snstream.fit.analysis;

/**
 * A part of a report that takes long to compute, on any thread.
 *
 * @param replaces the version of the result that it will replace
 */
public record SlowJob(long replaces, Runnable work) {}
