package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One slow part of a report: its last result, and the input for which one is wanted. A computation that has begun runs
 * to its end even if it is overtaken, so a stream of changes cannot starve it. Safe for several threads.
 */
final class AsyncResult<T> {

    private T value;
    private @Nullable Object valueInput;
    private long valueVersion;
    private @Nullable Wanted<T> wanted;
    private boolean running;

    AsyncResult(T initial) {
        value = initial;
    }

    /** Asks for the result at this version, and gives the newest. {@code input} is all that it depends on. */
    synchronized Versioned<T> want(long version, Object input, Supplier<T> computation) {
        if (input.equals(valueInput) && !running) {
            valueVersion = version;
            wanted = null;
        } else {
            wanted = new Wanted<>(version, input, computation);
        }
        return new Versioned<>(value, valueVersion);
    }

    /** The job that is due, if there is one and none is running. The caller must run it. */
    synchronized Optional<SlowJob> claim() {
        Wanted<T> job = wanted;
        if (job == null || running) {
            return Optional.empty();
        }
        running = true;
        return Optional.of(
                new SlowJob(valueVersion, () -> finish(job, job.computation().get())));
    }

    synchronized long version() {
        return valueVersion;
    }

    private synchronized void finish(Wanted<T> job, T result) {
        running = false;
        value = result;
        valueInput = job.input();
        valueVersion = job.version();
        Wanted<T> newest = requireNonNull(wanted);
        want(newest.version(), newest.input(), newest.computation());
    }

    record Versioned<T>(T value, long version) {}

    private record Wanted<T>(long version, Object input, Supplier<T> computation) {}
}
