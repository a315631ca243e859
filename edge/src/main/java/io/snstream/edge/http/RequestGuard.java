package io.snstream.edge.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.snstream.schemas.event.Problem;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses, before any route sees it, a body that is too large and a write that another site's page has made. */
@Singleton
final class RequestGuard {
    /** Ahead of Quarkus's own size check, whose answer has no body. */
    private static final int ORDER = -1000;

    private final long largestBody;

    RequestGuard(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
        this.largestBody = largestBody.asLongValue();
    }

    void register(@Observes Router router) {
        router.route().order(ORDER).handler(this::check);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > largestBody) {
            refuse(
                    context,
                    Response.Status.REQUEST_ENTITY_TOO_LARGE,
                    "The body has " + length + " bytes and the limit is " + largestBody
                            + ". Send it in parts, or a rig's log with \"snstream send\".");
        } else if (isForeignWrite(request)) {
            refuse(context, Response.Status.FORBIDDEN, "A page of another site may not write to snstream.");
        } else {
            // A body of no stated type is plain bytes (RFC 9110, 8.3). Left open, it would match the multipart route
            // too.
            if (HttpMethod.POST.equals(request.method()) && !request.headers().contains(HttpHeaders.CONTENT_TYPE)) {
                request.headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
            }
            context.next();
        }
    }

    /** Browsers send a form or a text POST to any address, loopback too, but always name the page's origin. */
    private static boolean isForeignWrite(HttpServerRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null
                || HttpMethod.GET.equals(request.method())
                || "same-origin".equals(request.getHeader("Sec-Fetch-Site"))) {
            return false;
        }
        return !origin.endsWith("://" + request.getHeader(HttpHeaders.HOST));
    }

    private static void refuse(RoutingContext context, Response.Status status, String detail) {
        // The body is read and dropped, or a client that is still sending it would never see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(status.getStatusCode())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .end(Buffer.buffer(Problems.body(status, detail, List.of())));
    }
}
