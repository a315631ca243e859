package io.snstream.fit.schedule;

import java.time.Duration;

/** How loaded the service is, with the nanoseconds that must then pass between the starts of two refits of a kind. */
enum Load {
    NORMAL(0, 0),
    /** Results come so often that other work would delay them. */
    BUSY(0, 200),
    /** Events pile up on the rigs' topic, so a refit is out of date at once and its CPU time is better left to ingest. */
    OVERLOADED(50, 1000);

    final long resultSpacing;
    final long backgroundSpacing;

    Load(long resultMillis, long backgroundMillis) {
        resultSpacing = Duration.ofMillis(resultMillis).toNanos();
        backgroundSpacing = Duration.ofMillis(backgroundMillis).toNanos();
    }
}
