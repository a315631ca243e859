package io.snstream.report.kafka;

import io.snstream.report.store.ReportStore;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands snapshots to one writing thread. Those that arrive during a write go into the next one together, and of each
 * campaign only the newest. So a backlog takes fewer writes the longer it is. The senders bound how much waits. Thread-safe.
 */
final class SnapshotQueue {
    private final Executor writingThread;
    private final Consumer<List<Snapshot>> writer;
    private final Map<String, Snapshot> waiting = new LinkedHashMap<>();

    /** Null unless a write has been asked for and has not begun. */
    private @Nullable CompletableFuture<Void> nextWrite;

    /** The executor must run its tasks one at a time, and not on the caller's thread. */
    SnapshotQueue(Executor writingThread, Consumer<List<Snapshot>> writer) {
        this.writingThread = writingThread;
        this.writer = writer;
    }

    /** Completes once each of these, or a newer snapshot of its campaign, has been written. */
    synchronized CompletableFuture<Void> add(Collection<Snapshot> snapshots) {
        for (Snapshot snapshot : snapshots) {
            waiting.merge(
                    snapshot.summary.campaign(),
                    snapshot,
                    (earlier, later) -> ReportStore.isBehind(later.summary, earlier.summary) ? earlier : later);
        }
        if (nextWrite == null) {
            nextWrite = CompletableFuture.runAsync(() -> writer.accept(takeWaiting()), writingThread);
        }
        return nextWrite;
    }

    private synchronized List<Snapshot> takeWaiting() {
        List<Snapshot> taken = List.copyOf(waiting.values());
        waiting.clear();
        nextWrite = null;
        return taken;
    }
}
