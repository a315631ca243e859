package io.snstream.edge.kafka;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.jboss.logging.Logger;

/** The threads that run beside the messaging channels. The liveness check fails if one of them has ended. */
@Singleton
@Liveness
public final class BackgroundThreads implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(BackgroundThreads.class);

    private final Map<Thread, Runnable> stoppers = new ConcurrentHashMap<>();

    /** Runs a task now, and again after each pause. Of consecutive failures, only the first is logged as a warning. */
    public void repeat(String name, Duration pause, PeriodicTask task) {
        Thread thread = new Thread(() -> repeated(name, pause, task), "snstream-" + name);
        start(thread, thread::interrupt);
    }

    /** Keeps reading from the reader's position on a new thread, and closes the reader at shutdown. */
    public void follow(TopicReader reader, Duration pause, Consumer<ConsumerRecord<String, byte[]>> handler) {
        Thread thread = new Thread(
                () -> {
                    try (reader) {
                        reader.follow(pause, handler);
                    }
                },
                "snstream-follow-" + reader.topic());
        start(thread, reader::stop);
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("background threads")
                .status(stoppers.keySet().stream().allMatch(Thread::isAlive))
                .build();
    }

    void stop(@Observes @Priority(1) ShutdownEvent event) {
        stoppers.values().forEach(Runnable::run);
    }

    private void start(Thread thread, Runnable stopper) {
        thread.setDaemon(true);
        thread.start();
        stoppers.put(thread, stopper);
    }

    private static void repeated(String name, Duration pause, PeriodicTask task) {
        boolean failing = false;
        try {
            while (!Thread.currentThread().isInterrupted()) {
                try {
                    task.run();
                    failing = false;
                } catch (ExecutionException | RuntimeException e) {
                    LOG.logf(
                            failing ? Logger.Level.DEBUG : Logger.Level.WARN,
                            "The %s failed: %s",
                            name,
                            e.getMessage());
                    failing = true;
                }
                Thread.sleep(pause.toMillis());
            }
        } catch (InterruptedException stopped) {
            LOG.debugf("The %s has ended", name);
        }
    }

    /** A task that calls the Kafka cluster. */
    public interface PeriodicTask {
        void run() throws ExecutionException, InterruptedException;
    }
}
