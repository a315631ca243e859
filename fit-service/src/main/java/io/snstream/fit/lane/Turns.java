package io.snstream.fit.lane;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;

/**
 * Lets a bounded number of campaigns work at once. The one that has waited longest and the one that came last take
 * turns, so none starves, and a live result does not wait for a backlog of thousands. Safe for several threads.
 */
final class Turns {
    private final Executor executor;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private int free;
    private boolean newestNext;

    Turns(int most, Executor executor) {
        free = most;
        this.executor = executor;
    }

    /** The work must see to it that {@link #end} is called, once. */
    synchronized void ask(Runnable work) {
        waiting.add(work);
        start();
    }

    synchronized void end() {
        free++;
        start();
    }

    /** Whether anyone is waiting. */
    synchronized boolean contended() {
        return !waiting.isEmpty();
    }

    private void start() {
        if (free > 0 && !waiting.isEmpty()) {
            free--;
            executor.execute(newestNext ? waiting.removeLast() : waiting.removeFirst());
            newestNext = !newestNext;
        }
    }
}
