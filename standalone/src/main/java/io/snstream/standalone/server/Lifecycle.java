package io.snstream.standalone.server;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.SmallRyeHealthReporter;
import io.snstream.edge.kafka.Cluster;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Starts the broker before the services and stops it after them, within Quarkus's own start-up and shutdown hook. */
@Singleton
@Unremovable
public final class Lifecycle implements QuarkusApplication {
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final SmallRyeHealthReporter health;
    private volatile boolean stopping;

    Lifecycle(SmallRyeHealthReporter health) {
        this.health = health;
    }

    void start(@Observes @Priority(Cluster.STARTUP_PRIORITY - 1) StartupEvent event) {
        Server.running().startBroker();
    }

    @Override
    public int run(String... arguments) throws InterruptedException {
        while (!stopping && health.getReadiness().isDown()) {
            Thread.sleep(PAUSE.toMillis());
        }
        if (!stopping) {
            Server.running().ready();
        }
        Quarkus.waitForExit();
        return 0;
    }

    /** Beans are destroyed after the messaging channels have closed. */
    @PreDestroy
    void stop() {
        stopping = true;
        Server.running().stopBroker();
    }
}
