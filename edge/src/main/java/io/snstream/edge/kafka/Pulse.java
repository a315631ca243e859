package io.snstream.edge.kafka;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Whether Kafka answers. It is asked every second, so that nobody has to wait for a write to time out. */
@Singleton
@Readiness
public final class Pulse implements HealthCheck {
    private static final Duration PAUSE = Duration.ofSeconds(1);

    /** Long enough to turn from a broker that hangs to another. */
    private static final Duration SILENCE = Duration.ofSeconds(5);

    private volatile long heard = System.nanoTime();

    void start(
            @Observes @Priority(Cluster.STARTUP_PRIORITY + 1) StartupEvent event,
            Cluster cluster,
            @Liveness Background background) {
        heard = System.nanoTime();
        var options = new DescribeClusterOptions().timeoutMs((int) SILENCE.toMillis());
        background.repeat("call to Kafka", PAUSE, () -> {
            cluster.admin().describeCluster(options).clusterId().get();

            heard = System.nanoTime();
        });
    }

    public boolean beats() {
        return System.nanoTime() - heard < SILENCE.toNanos();
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Kafka answers").status(beats()).build();
    }
}
