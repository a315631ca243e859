package io.snstream.fit.schedule;

import java.time.Duration;

/** Events a second, as an exponentially weighted moving average. Not thread-safe. */
final class RateMeter {
    private final double timeConstant;
    private double rate;
    private long lastEvent;

    RateMeter(Duration timeConstant) {
        this.timeConstant = (double) timeConstant.toNanos();
    }

    void mark(long now) {
        rate = perSecond(now) + 1e9 / timeConstant;
        lastEvent = now;
    }

    double perSecond(long now) {
        return rate * Math.exp((lastEvent - now) / timeConstant);
    }
}
