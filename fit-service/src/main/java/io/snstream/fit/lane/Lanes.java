package io.snstream.fit.lane;

import io.snstream.fit.analysis.FitTimes;
import io.snstream.fit.campaign.Campaign;
import io.snstream.schemas.report.Report;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The threads and the outlet that all campaigns share. A campaign waits at most once for each kind of turn, which
 * bounds the queues, and the turns bound the snapshots and the slow jobs that are under way.
 */
public final class Lanes implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int SLOW_THREADS = Math.max(3, CORES);

    /** Of one campaign at once. That leaves a thread to the others. */
    static final int SLOW_SHARE = SLOW_THREADS - 1;

    /** More than threads, since most of a turn is spent waiting for the broker. */
    private static final int PROMPT_TURNS = Math.max(16, 2 * CORES);

    /** For which a turn that has to give way stays taken. */
    private static final Duration GIVING_WAY = Duration.ofMillis(150);

    /** Of those pauses in a flood, so that even an endless one shows in the reports. */
    private static final int LONGEST_WAIT = 32;

    private final Pressure pressure = new Pressure();

    /** Held by the one slow job that may run while the service is busy. */
    private final Semaphore alone = new Semaphore(1, true);

    private final ScheduledThreadPoolExecutor quick =
            new ScheduledThreadPoolExecutor(Math.max(2, CORES), threads("quick", Thread.NORM_PRIORITY));
    private final ExecutorService slow =
            Executors.newFixedThreadPool(SLOW_THREADS, threads("slow", Thread.MIN_PRIORITY));

    /** For a snapshot with a new result or new settings. The turn lasts until the broker has it. */
    final Turns prompt = new Turns(PROMPT_TURNS, quick);

    /** For one with only progress or slow parts. There are few, so that these never crowd the others out. */
    final Turns calm = new Turns(quick.getCorePoolSize() / 2, quick);

    /** For slow jobs. A few campaigns are finished before others are begun, so few hold half their fits. */
    final Turns slowTurns = new Turns(SLOW_THREADS + 1, quick);

    final Warmth warmth;
    final FitTimes times;
    private final Function<Report, CompletionStage<?>> publisher;

    /** The publisher's stage completes when the snapshot is stored. Fits are kept in about {@code memory} bytes. */
    public Lanes(Function<Report, CompletionStage<?>> publisher, FitTimes times, long memory) {
        this.publisher = publisher;
        this.times = times;
        warmth = new Warmth(memory);
        // Work that is handed in while the service stops is not needed: the next start replays the log.
        quick.setRejectedExecutionHandler((task, pool) -> {});
    }

    public LiveCampaign open(String id) {
        return new LiveCampaign(new Campaign(id), this);
    }

    /** Tells that records are pouring in, so that more of them go into each refit. */
    public void flooded() {
        pressure.noteFlood();
    }

    @Override
    public void close() {
        quick.shutdownNow();
        slow.shutdownNow();
    }

    /** Whether results come so often that this lane should give each only its headline. A calm turn does the rest. */
    boolean hurries(Turns lane) {
        return lane == prompt && pressure.busy();
    }

    /** Ends a prompt or a calm turn whose snapshot is out. */
    void endTurn(Turns lane) {
        if (lane == prompt) {
            pressure.noteResult();
        }
        giveWay(lane, lane == prompt ? pressure::flooded : pressure::busy, LONGEST_WAIT);
    }

    private void giveWay(Turns lane, BooleanSupplier pressed, int pauses) {
        if (pauses > 0 && pressed.getAsBoolean()) {
            later(() -> giveWay(lane, pressure::flooded, pauses - 1), GIVING_WAY.toNanos());
        } else {
            lane.end();
        }
    }

    /** The tasks that wait like this only hand work on, so their futures hold nothing. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void later(Runnable task, long nanos) {
        quick.schedule(task, nanos, TimeUnit.NANOSECONDS);
    }

    void slow(Runnable task) {
        if (!slow.isShutdown()) {
            slow.execute(() -> givingWay(task));
        }
    }

    CompletionStage<?> publish(Report report) {
        return publisher.apply(report);
    }

    private void givingWay(Runnable task) {
        try {
            boolean held = false;
            while (!held && pressure.busy()) {
                held = alone.tryAcquire(GIVING_WAY.toNanos(), TimeUnit.NANOSECONDS);
            }
            try {
                task.run();
            } finally {
                alone.release(held ? 1 : 0);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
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
