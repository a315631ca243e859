package io.snstream.fit.lane;

import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.analysis.FitTimes;
import io.snstream.fit.campaign.Campaign;
import io.snstream.schemas.report.Report;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * The threads and the outlet that all campaigns share. A campaign has at most one task in the quick lane and
 * {@link #slowShare} in the slow one, which bounds both queues and leaves a slow thread to the other campaigns.
 */
public final class Lanes implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int SLOW_THREADS = Math.max(3, CORES);

    private final ScheduledThreadPoolExecutor quick =
            new ScheduledThreadPoolExecutor(Math.max(2, CORES), threads("quick", Thread.NORM_PRIORITY));
    private final ExecutorService slow =
            Executors.newFixedThreadPool(SLOW_THREADS, threads("slow", Thread.MIN_PRIORITY));
    private final Function<Report, CompletionStage<?>> publisher;
    private final FitTimes times;

    /** The publisher's stage completes when the snapshot is stored. */
    public Lanes(Function<Report, CompletionStage<?>> publisher, FitTimes times) {
        this.publisher = publisher;
        this.times = times;
        // Work that is handed in while the service stops is not needed: the next start replays the log.
        quick.setRejectedExecutionHandler((task, pool) -> {});
    }

    public LiveCampaign open(String id) {
        return new LiveCampaign(new Campaign(id), new Analysis(times), this);
    }

    @Override
    public void close() {
        quick.shutdownNow();
        slow.shutdownNow();
    }

    int slowShare() {
        return SLOW_THREADS - 1;
    }

    void quick(Runnable task) {
        quick.execute(task);
    }

    /** The tasks that wait like this only hand work on, so their futures hold nothing. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void later(Runnable task, long nanos) {
        quick.schedule(task, nanos, TimeUnit.NANOSECONDS);
    }

    void slow(Runnable task) {
        if (!slow.isShutdown()) {
            slow.execute(task);
        }
    }

    CompletionStage<?> publish(Report report) {
        return publisher.apply(report);
    }

    /** On Linux a priority counts only with the JVM options that ./snstream and the Dockerfile give. */
    @SuppressWarnings("ThreadPriorityCheck")
    private static ThreadFactory threads(String lane, int priority) {
        AtomicInteger count = new AtomicInteger();
        return task -> {
            Thread thread = new Thread(task, "snstream-" + lane + "-" + count.incrementAndGet());
            thread.setDaemon(true);
            thread.setPriority(priority);
            return thread;
        };
    }
}
