package io.snstream.edge.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a body before it is read: one that is too large, and one for which the others leave no room. */
@Singleton
final class BodyLimits {
    /** Of the largest size, in memory at once. Parsing takes several times as much again. */
    private static final int BODIES = 4;

    /** What a request counts for at least, which also bounds their number. */
    private static final int SMALLEST = 64 << 10;

    private final int largest;
    private final Semaphore room;

    BodyLimits(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
        largest = Math.toIntExact(largestBody.asLongValue());
        room = new Semaphore(Math.multiplyExact(BODIES, largest));
    }

    void register(@Observes Router router) {
        router.route()
                .method(HttpMethod.POST)
                .method(HttpMethod.PUT)
                .order(Order.BODY_LIMITS)
                .handler(this::check);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String stated = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = stated == null ? largest : Long.parseLong(stated);
        if (length > largest) {
            Problems.end(
                    context,
                    Response.Status.REQUEST_ENTITY_TOO_LARGE,
                    "The body has " + length + " bytes and the limit is " + largest
                            + ". Send it in parts, or a rig's log with \"snstream send\".");
            return;
        }
        int share = (int) Math.max(SMALLEST, length);
        if (!room.tryAcquire(share)) {
            Problems.end(
                    context,
                    Response.Status.TOO_MANY_REQUESTS,
                    "Too many requests are under way. Nothing was stored; send it again shortly.");
            return;
        }
        context.addEndHandler(ended -> room.release(share));
        // A body of no stated type is plain bytes (RFC 9110, 8.3). Left open, it would match the multipart route too.
        if (HttpMethod.POST.equals(request.method()) && !request.headers().contains(HttpHeaders.CONTENT_TYPE)) {
            request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
        }
        context.next();
    }
}
