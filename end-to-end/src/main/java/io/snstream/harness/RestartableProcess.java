package io.snstream.harness;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** One process of a deployment, which can be ended and started again. */
public final class RestartableProcess implements AutoCloseable {
    private final String name;
    private final Supplier<Child> launcher;
    private final BooleanSupplier ready;
    private Child process;

    /** Starts it, and does not wait. */
    public RestartableProcess(String name, Supplier<Child> launcher, BooleanSupplier ready) {
        this.name = name;
        this.launcher = launcher;
        this.ready = ready;
        process = launcher.get();
    }

    public String name() {
        return name;
    }

    public Child process() {
        return process;
    }

    public RestartableProcess awaitReady() {
        process.await(ready::getAsBoolean);
        return this;
    }

    /** Starts it if it has ended, and does not wait. */
    public RestartableProcess restartIfEnded() {
        if (!process.handle().isAlive()) {
            process = launcher.get();
        }
        return this;
    }

    @Override
    public void close() {
        process.kill();
    }
}
