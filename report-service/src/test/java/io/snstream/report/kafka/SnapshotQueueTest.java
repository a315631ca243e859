package io.snstream.report.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.report.Outlines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SnapshotQueueTest {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final List<List<String>> writes = new ArrayList<>();
    private Runnable duringWrite = () -> {};

    private final SnapshotQueue queue = new SnapshotQueue(tasks::add, snapshots -> {
        duringWrite.run();
        writes.add(snapshots.stream()
                .map(one -> one.summary.campaign() + one.summary.version() + (one.summary.complete() ? "" : " partial"))
                .toList());
    });

    private CompletableFuture<Void> add(String campaign, long version, boolean complete) {
        return queue.add(
                List.of(new Snapshot(Outlines.json(campaign, version, report -> report.put("complete", complete)))));
    }

    @Test
    void whatWaitsIsWrittenTogetherAndOfEachCampaignOnlyTheNewest() {
        var first = add("a", 1, true);
        add("b", 7, true);
        add("a", 2, false);
        add("b", 6, true);
        var last = add("b", 7, false);
        assertThat(first).isNotDone();

        tasks.remove().run();

        assertThat(writes).containsExactly(List.of("a2 partial", "b7"));
        assertThat(List.of(first, last)).allMatch(CompletableFuture::isDone);
        assertThat(tasks).isEmpty();
    }

    @Test
    void aSnapshotThatArrivesDuringAWriteIsNotDoneUntilTheNextOne() {
        List<CompletableFuture<Void>> late = new ArrayList<>();
        add("a", 1, true);
        duringWrite = () -> late.add(add("a", 2, true));

        tasks.remove().run();
        assertThat(late.get(0)).isNotDone();
        duringWrite = () -> {};
        tasks.remove().run();

        assertThat(late.get(0)).isCompleted();
        assertThat(writes).containsExactly(List.of("a1"), List.of("a2"));
    }

    @Test
    void aFailedWriteFailsEveryoneWhoWaitedForIt() {
        var first = add("a", 1, true);
        var second = add("b", 1, true);
        duringWrite = () -> {
            throw new IllegalStateException("the service is stopping");
        };

        tasks.remove().run();

        assertThat(List.of(first, second)).allMatch(CompletableFuture::isCompletedExceptionally);
    }
}
