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

/**
 * Whether Kafka is reachable. It is checked every second, so that a request need not wait for its write to time out.
 */
@Singleton
@Readiness
public final class BrokerHealth implements HealthCheck {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    /** Long enough for the client to switch from a broker that hangs to another. */
    private static final Duration MAX_SILENCE = Duration.ofSeconds(5);

    private volatile long lastAnswer = System.nanoTime();

    void start(
            @Observes @Priority(Cluster.STARTUP_PRIORITY + 1) StartupEvent event,
            Cluster cluster,
            @Liveness BackgroundThreads background) {
        lastAnswer = System.nanoTime();
        var options = new DescribeClusterOptions().timeoutMs((int) MAX_SILENCE.toMillis());
        background.repeat("call to Kafka", INTERVAL, () -> {
            cluster.admin().describeCluster(options).clusterId().get();

            lastAnswer = System.nanoTime();
        });
    }

    public boolean isReachable() {
        return System.nanoTime() - lastAnswer < MAX_SILENCE.toNanos();
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Kafka answers").status(isReachable()).build();
    }
}
