package io.snstream.fit.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Two cores and a clock that moves only in {@link #advance}, which runs the tasks that fall due on the test's thread. */
public final class FakeWorkers implements Workers {
    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::order));

    /** When each slow job started. */
    final List<Duration> slowStarts = new ArrayList<>();

    Duration slowJobTime = Duration.ofMillis(100);
    int runningSlowJobs;
    private long now = Duration.ofMinutes(1).toNanos();
    private long submitted;

    @Override
    public long now() {
        return now;
    }

    @Override
    public int cores() {
        return 2;
    }

    @Override
    public void run(Runnable task, long delay) {
        tasks.add(new Task(now + delay, submitted++, task));
    }

    @Override
    public void runSlow(Runnable task) {
        slowStarts.add(Duration.ofNanos(now));
        runningSlowJobs++;
        run(
                () -> {
                    runningSlowJobs--;
                    task.run();
                },
                slowJobTime.toNanos());
    }

    public void advance(long millis) {
        long end = now + Duration.ofMillis(millis).toNanos();
        while (!tasks.isEmpty() && tasks.peek().due <= end) {
            Task next = tasks.remove();
            now = next.due;
            next.work.run();
        }
        now = end;
    }

    boolean idle() {
        return tasks.isEmpty();
    }

    private record Task(long due, long order, Runnable work) {}
}
