package io.snstream.statistics.specimen;

/** Where a failure's crack started. */
public enum Origin {
    UNKNOWN,
    SURFACE,
    INTERNAL
}
