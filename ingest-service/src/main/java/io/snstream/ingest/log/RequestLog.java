package io.snstream.ingest.log;

import io.micrometer.core.instrument.MeterRegistry;
import io.snstream.edge.kafka.Cluster;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.Census;
import io.snstream.ingest.input.ResultReader;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Stamp;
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
import org.jspecify.annotations.Nullable;

/** The way into the log for HTTP requests, which must be answered soon whether or not the broker is there. */
@Singleton
public final class RequestLog {
    static final String CHANNEL = "ingest-requests";

    /** Bounds the records that wait in memory for the broker. */
    private final Semaphore room = new Semaphore(2 * ResultReader.MOST_RESULTS);

    private final LogAppender appender;
    private final Census census;

    RequestLog(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter,
            Cluster cluster,
            Census census,
            MeterRegistry meters) {
        appender = new LogAppender(emitter, cluster, meters, "http");
        this.census = census;
    }

    /**
     * The versions that the campaigns reach, or nothing at once if too many records are waiting already. Throws if a
     * campaign would be past a limit.
     */
    public Optional<CompletableFuture<Map<String, Long>>> append(List<LogRecord> records, @Nullable String caller) {
        if (!room.tryAcquire(records.size())) {
            return Optional.empty();
        }
        try {
            census.admit(records);
        } catch (BadInputException pastLimit) {
            room.release(records.size());
            throw pastLimit;
        }
        // A copy, so that a caller who stops waiting cannot keep the room from being given back.
        return Optional.of(appender.append(records, Stamp.now(Stamp.Way.HTTP, caller))
                .whenComplete((versions, failure) -> room.release(records.size()))
                .copy());
    }
}
