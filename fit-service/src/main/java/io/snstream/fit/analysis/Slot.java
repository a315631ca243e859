package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One slow part of a report: its last result, and the input for which one is wanted. A computation that has begun runs
 * to its end even if it is overtaken, so a stream of changes cannot starve it. Safe for several threads.
 */
final class Slot<T> {
    private final String name;
    private T value;
    private @Nullable Object valueInput;
    private long valueVersion;
    private @Nullable Wanted<T> wanted;
    private boolean running;

    Slot(String name, T initial) {
        this.name = name;
        value = initial;
    }

    /** Asks for the result at this version. {@code input} is all that it depends on, and is compared by equals. */
    synchronized void want(long version, Object input, Supplier<T> computation) {
        if (input.equals(valueInput) && !running) {
            valueVersion = version;
            wanted = null;
        } else {
            wanted = new Wanted<>(version, input, computation);
        }
    }

    /** The job that is due, if there is one and none is running. The caller must run it. */
    synchronized Optional<SlowJob> claim() {
        Wanted<T> job = wanted;
        if (job == null || running) {
            return Optional.empty();
        }
        running = true;
        return Optional.of(new SlowJob(
                name, valueVersion, () -> finish(job, job.computation().get())));
    }

    synchronized Versioned<T> latest() {
        return new Versioned<>(value, valueVersion);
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
