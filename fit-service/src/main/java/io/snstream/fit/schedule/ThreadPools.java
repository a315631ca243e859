package io.snstream.fit.schedule;

import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The real clock and threads. Tasks that come after {@link #close} are dropped: the next start replays the log. */
public final class ThreadPools implements Workers, AutoCloseable {
    private static final int CORES = Math.max(2, Runtime.getRuntime().availableProcessors());

    /**
     * The operating system shares a busy core evenly among threads. With one thread a core, refits would get less time than
     * they need beside Kafka's many threads, which can make do with less by taking larger batches.
     */
    private static final int QUICK_THREADS_PER_CORE = 3;

    private final long start = System.nanoTime();
    private final ScheduledThreadPoolExecutor quick =
            pool("quick", QUICK_THREADS_PER_CORE * CORES, Thread.NORM_PRIORITY);
    private final ScheduledThreadPoolExecutor slow = pool("slow", slowThreads(), Thread.MIN_PRIORITY);

    @Override
    public long now() {
        return System.nanoTime() - start;
    }

    @Override
    public int cores() {
        return CORES;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The scheduler's tasks handle their own failures.
    public void run(Runnable task, long delay) {
        quick.schedule(task, delay, TimeUnit.NANOSECONDS);
    }

    @Override
    public void runSlow(Runnable task) {
        slow.execute(task);
    }

    @Override
    public void close() {
        quick.shutdownNow();
        slow.shutdownNow();
    }

    /** On Linux a priority counts only with the JVM options that ./snstream and the Dockerfile give. */
    @SuppressWarnings("ThreadPriorityCheck")
    private static ScheduledThreadPoolExecutor pool(String name, int threads, int priority) {
        AtomicInteger count = new AtomicInteger();
        return new ScheduledThreadPoolExecutor(
                threads,
                task -> {
                    Thread thread = new Thread(task, "snstream-" + name + "-" + count.incrementAndGet());
                    thread.setDaemon(true);
                    thread.setPriority(priority);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
    }
}
