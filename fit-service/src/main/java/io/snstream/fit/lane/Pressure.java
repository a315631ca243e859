package io.snstream.fit.lane;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** How hard the service is pressed, which decides what must give way. Safe for several threads. */
final class Pressure {
    /** So many snapshots of results within a second make it busy. */
    private static final int BUSY = 16;

    private static final long SECOND = Duration.ofSeconds(1).toNanos();
    private static final long EBB = Duration.ofMillis(300).toNanos();

    private final Deque<Long> results = new ArrayDeque<>();
    private volatile long floodedUntil = System.nanoTime();

    synchronized void noteResult() {
        results.add(System.nanoTime());
        if (results.size() > BUSY) {
            results.remove();
        }
    }

    void noteFlood() {
        floodedUntil = System.nanoTime() + EBB;
    }

    /** Whether results come so often that progress and slow models would delay them. */
    synchronized boolean busy() {
        return flooded() || (results.size() == BUSY && System.nanoTime() - results.element() < SECOND);
    }

    /** Whether records pour in so fast that any refit would be overtaken at once. */
    boolean flooded() {
        return floodedUntil - System.nanoTime() > 0;
    }
}
