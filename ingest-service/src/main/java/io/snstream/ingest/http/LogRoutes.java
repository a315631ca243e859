package io.snstream.ingest.http;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.snstream.edge.http.Problems;
import io.snstream.edge.kafka.Pulse;
import io.snstream.ingest.input.ExportedLog;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.log.LogCopy;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Gives the log out, and takes such a copy in. */
@Path("/api/v1/log")
@Blocking
public final class LogRoutes {
    /** Each reads a whole partition, or all of them. */
    private static final int MOST_COPIES = 4;

    private final Semaphore copies = new Semaphore(MOST_COPIES);
    private final LogCopy copy;
    private final Storing storing;
    private final Pulse pulse;

    LogRoutes(LogCopy copy, Storing storing, @Readiness Pulse pulse) {
        this.copy = copy;
        this.storing = storing;
        this.pulse = pulse;
    }

    @GET
    public Response exported(RoutingContext request, @RestQuery @Nullable String campaign) {
        String name = campaign == null ? "snstream" : ResultReader.requireCampaign(campaign);
        if (!pulse.beats()) {
            return Storing.brokerAway();
        }
        if (!copies.tryAcquire()) {
            return Problems.of(Response.Status.TOO_MANY_REQUESTS, "Too many exports are under way. Try again shortly.");
        }
        // Not where the lines are written: for HEAD they never are.
        request.addEndHandler(ended -> copies.release());
        StreamingOutput lines = out -> {
            try {
                var buffered = new BufferedOutputStream(out);
                copy.write(campaign, buffered);
                buffered.flush();
            } catch (RuntimeException e) {
                // A copy that ends early must not look whole.
                request.request().connection().close();
                throw e;
            }
        };
        return Response.ok(lines, "application/x-ndjson")
                .header("Content-Disposition", "attachment; filename=\"" + name + "-log.jsonl\"")
                .build();
    }

    @POST
    public Uni<Response> imported(RoutingContext request, byte @Nullable [] body) {
        return storing.store(request, ExportedLog.read(Storing.orEmpty(body)), null);
    }
}
