package io.snstream.benchmarks.run;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Prints what a benchmark is doing on standard error, which leaves standard output to its results. */
public final class ProgressLog {
    private static final Duration REPEAT = Duration.ofSeconds(10);
    private static final long START = System.nanoTime();

    private static volatile String step = "Starting";
    private static volatile Supplier<String> count = () -> "";

    private ProgressLog() {}

    /** Repeats the current step and its count every ten seconds, so that no benchmark is silent for longer. */
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the process ends.
    public static void startRepeating() {
        Executors.newSingleThreadScheduledExecutor(task -> {
                    Thread thread = new Thread(task, "progress");
                    thread.setDaemon(true);
                    return thread;
                })
                .scheduleAtFixedRate(ProgressLog::print, REPEAT.toSeconds(), REPEAT.toSeconds(), TimeUnit.SECONDS);
    }

    /** Prints the step that begins. */
    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    public static void step(String format, Object... arguments) {
        step = String.format(Locale.ROOT, format, arguments);
        count = () -> "";
        print();
    }

    /** Adds "7 of 500" to the current step's lines. Run the result, on any thread, for each item that is done. */
    public static Runnable counter(int total) {
        AtomicInteger done = new AtomicInteger();
        count = () -> String.format(Locale.ROOT, ": %,d of %,d", done.get(), total);
        return done::incrementAndGet;
    }

    private static void print() {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - START);
        System.err.printf(
                Locale.ROOT, "[%d:%02d] %s%s%n", elapsed.toMinutes(), elapsed.toSecondsPart(), step, count.get());
    }
}
