package io.snstream.ingest.log;

import io.micrometer.core.instrument.MeterRegistry;
import io.snstream.edge.kafka.Cluster;
import io.snstream.ingest.input.ResultReader;
import io.snstream.schemas.event.LogRecord;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** The way into the log for HTTP requests, which must be answered soon whether or not the broker is there. */
@Singleton
public final class RequestLog {
    static final String CHANNEL = "ingest-requests";

    /** Bounds the records that wait in memory for the broker. */
    private final Semaphore room = new Semaphore(2 * ResultReader.MOST_RESULTS);

    private final LogAppender appender;

    RequestLog(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter,
            Cluster cluster,
            MeterRegistry meters) {
        appender = new LogAppender(emitter, cluster, meters, "http");
    }

    /** The versions that the campaigns reach, or nothing at once if too many records are waiting already. */
    public Optional<CompletableFuture<Map<String, Long>>> append(List<LogRecord> records) {
        if (!room.tryAcquire(records.size())) {
            return Optional.empty();
        }
        // A copy, so that a caller who stops waiting cannot keep the room from being given back.
        return Optional.of(appender.append(records)
                .whenComplete((versions, failure) -> room.release(records.size()))
                .copy());
    }
}
