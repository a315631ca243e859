package io.snstream.ingest.http;

import io.smallrye.mutiny.Uni;
import io.snstream.edge.http.Gate;
import io.snstream.edge.http.Problems;
import io.snstream.edge.kafka.Pulse;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.log.RequestLog;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Receipt;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Stores a request's records, and makes its answer. */
@Singleton
final class Storing {
    /** A little above the channel's own delivery timeout, which is the usual way for a write to fail. */
    private static final Duration PATIENCE = Duration.ofSeconds(6);

    /** A large file on a slow disk takes longer than one result. */
    private static final Duration PATIENCE_PER_RECORD = Duration.ofMillis(1);

    private final RequestLog log;
    private final Pulse pulse;

    Storing(RequestLog log, @Readiness Pulse pulse) {
        this.log = log;
        this.pulse = pulse;
    }

    Uni<Response> store(RoutingContext request, List<LogRecord> records, @Nullable FileReading reading) {
        if (!pulse.beats()) {
            return Uni.createFrom().item(brokerAway());
        }
        Optional<CompletableFuture<Map<String, Long>>> stored = log.append(records, Gate.caller(request));
        if (stored.isEmpty()) {
            return Uni.createFrom()
                    .item(Problems.of(
                            Response.Status.TOO_MANY_REQUESTS,
                            "Too many results are waiting to be stored. Nothing was stored; send it again shortly."));
        }
        return Uni.createFrom()
                .completionStage(stored.get())
                .map(versions -> answer(Response.Status.ACCEPTED, new Receipt(records.size(), versions, reading)))
                .ifNoItem()
                .after(PATIENCE.plus(PATIENCE_PER_RECORD.multipliedBy(records.size())))
                .fail()
                .onFailure()
                .recoverWithItem(Storing::unconfirmed);
    }

    @ServerExceptionMapper
    Response refused(BadInputException e) {
        return Problems.of(Response.Status.BAD_REQUEST, e.getMessage() + "\nNothing was stored.", e.faults());
    }

    static Response brokerAway() {
        return Problems.of(
                Response.Status.SERVICE_UNAVAILABLE, "Kafka does not answer. Nothing was stored; try again later.");
    }

    static Response answer(Response.Status status, Receipt receipt) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON)
                .entity(Json.write(receipt))
                .build();
    }

    static byte[] orEmpty(byte @Nullable [] body) {
        return body == null ? new byte[0] : body;
    }

    private static Response unconfirmed() {
        return Problems.of(
                Response.Status.SERVICE_UNAVAILABLE,
                "Kafka did not confirm the write, so it may or may not be stored. Send it again; a result with the same id counts once.");
    }
}
