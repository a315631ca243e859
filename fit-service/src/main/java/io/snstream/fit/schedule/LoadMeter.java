package io.snstream.fit.schedule;

/** Derives the {@link Load} from the rate of refits for results, and from the rigs' backlog. Not thread-safe. */
final class LoadMeter {
    private static final double BUSY_REFITS_PER_SECOND = 16;

    /** Well above what a short stall leaves behind, which is worked off sooner than it could be reacted to. */
    private static final long OVERLOADED_BACKLOG = 5000;

    /** Exponentially weighted, with a time constant of one second. */
    private double rateAtLastRefit;

    private long lastRefit;
    private long backlog;

    void markResultRefit(long now) {
        rateAtLastRefit = refitsPerSecond(now) + 1;
        lastRefit = now;
    }

    void setBacklog(long events) {
        backlog = events;
    }

    Load load(long now) {
        if (backlog >= OVERLOADED_BACKLOG) {
            return Load.OVERLOADED;
        }
        return refitsPerSecond(now) >= BUSY_REFITS_PER_SECOND ? Load.BUSY : Load.NORMAL;
    }

    private double refitsPerSecond(long now) {
        return rateAtLastRefit * Math.exp((lastRefit - now) / 1e9);
    }
}
