package io.snstream.fit.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready means caught up with the log. */
@Readiness
@Singleton
final class FitReadiness implements HealthCheck {
    private final LogListener listener;

    FitReadiness(@Identifier(LogListener.LOG) LogListener listener) {
        this.listener = listener;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("fit: caught up with the log")
                .status(listener.caughtUp())
                .build();
    }
}
