package io.snstream.report.delivery;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Alert;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Retries one alert at a time until it is delivered, with a pause that doubles up to a minute. */
final class Destination {

    private static final Logger LOG = Logger.getLogger(Destination.class);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration MAX_PAUSE = Duration.ofMinutes(1);

    private final String name;
    private final Optional<Function<Alert, Uni<Void>>> sender;
    private final Counter delivered;
    private final Counter failed;
    private volatile @Nullable Instant failingSince;

    /** Without a sender every alert is skipped, so that a destination that is configured later gets no old alerts. */
    Destination(String name, Optional<Function<Alert, Uni<Void>>> sender, MeterRegistry meters) {
        this.name = name;
        this.sender = sender;
        delivered = meters.counter("snstream.delivery.attempts", "destination", name, "outcome", "delivered");
        failed = meters.counter("snstream.delivery.attempts", "destination", name, "outcome", "failed");
        Gauge.builder("snstream.delivery.failing.seconds", this::failingSeconds)
                .tag("destination", name)
                .register(meters);
    }

    /** Never fails. Until it completes, the alert's offset is not committed, so a restart takes it up again. */
    Uni<Void> deliver(ConsumerRecord<String, byte[]> record) {
        try {
            Alert alert = Json.read(requireNonNullElse(record.value(), new byte[0]), Alert.class);
            return sender.map(send -> retried(() -> send.apply(alert)))
                    .orElse(Uni.createFrom().voidItem());
        } catch (UncheckedIOException e) {
            TopicReader.logSkipped(record, Json.cause(e));
            return Uni.createFrom().voidItem();
        }
    }

    private Uni<Void> retried(Supplier<Uni<? extends Void>> attempt) {
        AtomicReference<Duration> pause = new AtomicReference<>(FIRST_PAUSE);
        return Uni.createFrom()
                .<Void>deferred(attempt)
                .onFailure()
                .call(cause -> {
                    note(cause);
                    return Uni.createFrom()
                            .voidItem()
                            .onItem()
                            .delayIt()
                            .by(pause.getAndUpdate(last -> Collections.min(List.of(last.multipliedBy(2), MAX_PAUSE))));
                })
                .onFailure()
                .retry()
                .indefinitely()
                .invoke(() -> {
                    failingSince = null;
                    delivered.increment();
                });
    }

    private void note(Throwable cause) {
        failed.increment();
        if (failingSince == null) {
            failingSince = Instant.now();
            LOG.warnf("An alert could not be delivered by %s, and is tried until it is: %s", name, cause);
        }
    }

    private double failingSeconds() {
        Instant since = failingSince;
        return since == null ? 0 : Duration.between(since, Instant.now()).toMillis() / 1000.0;
    }
}
