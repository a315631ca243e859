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

/** Refuses a body before it is read if it is too large, or if the bodies under way already fill the memory limit. */
@Singleton
final class BodyLimits {
    /** How many bodies of the largest size may be in memory at once. Parsing takes several times as much again. */
    private static final int MAX_BODIES = 4;

    /** Each request counts as at least this many bytes, which also limits the number of requests. */
    private static final int MIN_BYTES_COUNTED = 64 << 10;

    private final int maxBytes;
    private final Semaphore freeBytes;

    BodyLimits(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxBodySize) {
        maxBytes = Math.toIntExact(maxBodySize.asLongValue());
        freeBytes = new Semaphore(Math.multiplyExact(MAX_BODIES, maxBytes));
    }

    void register(@Observes Router router) {
        router.route()
                .method(HttpMethod.POST)
                .method(HttpMethod.PUT)
                .order(FilterOrder.BODY_LIMITS)
                .handler(this::check);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String stated = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = stated == null ? maxBytes : Long.parseLong(stated);
        if (length > maxBytes) {
            Problems.end(
                    context,
                    Response.Status.REQUEST_ENTITY_TOO_LARGE,
                    "The body has " + length + " bytes and the limit is " + maxBytes
                            + ". Send it in parts, or a rig's log with \"snstream send\".");
            return;
        }
        int share = (int) Math.max(MIN_BYTES_COUNTED, length);
        if (!freeBytes.tryAcquire(share)) {
            Problems.end(
                    context,
                    Response.Status.TOO_MANY_REQUESTS,
                    "Too many requests are under way. Nothing was stored; send it again shortly.");
            return;
        }
        context.addEndHandler(ended -> freeBytes.release(share));
        // A body without a Content-Type is plain bytes (RFC 9110, 8.3). Unset, it would match the multipart route too.
        if (HttpMethod.POST.equals(request.method()) && !request.headers().contains(HttpHeaders.CONTENT_TYPE)) {
            request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
        }
        context.next();
    }
}
