package io.snstream.report.http;

import io.snstream.edge.http.Problems;
import io.snstream.report.section.ReadOffView;
import io.snstream.report.store.ReportStore;
import io.snstream.report.store.StoredReport;
import io.snstream.report.view.Section;
import io.snstream.schemas.Json;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Serves the dashboard a campaign's view: as a stream of server-sent events, and the values that a reader asks for. */
@Singleton
final class ViewRoutes {
    private static final Logger LOG = Logger.getLogger(ViewRoutes.class);

    /** A page gets no more views than a person can follow, however fast the reports come. */
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final ReportStore reports;

    ViewRoutes(ReportStore reports) {
        this.reports = reports;
    }

    void register(@Observes Router router) {
        router.get("/dashboard/campaigns/:id/views").handler(request -> send(request, new EventStream(request), -1));
        router.get("/dashboard/campaigns/:id/read-off").blockingHandler(this::readOff, false);
    }

    /** Sends the newest view unless it is that of the report at {@code sentOffset}, and then looks again. */
    private void send(RoutingContext request, EventStream stream, long sentOffset) {
        if (request.response().closed()) {
            return;
        }
        StoredReport newest = reports.newest(request.pathParam("id")).orElse(null);
        long offset = newest == null || (stream.busy() && sentOffset >= 0) ? sentOffset : newest.offset();
        Future<?> sent = newest == null || offset == sentOffset
                ? Future.succeededFuture()
                : request.vertx().executeBlocking(newest::page, false).onSuccess(stream::offer);
        sent.onSuccess(done -> request.vertx().setTimer(PAUSE.toMillis(), timer -> send(request, stream, offset)))
                .onFailure(cause -> {
                    LOG.errorf(cause, "The view of campaign %s could not be made", request.pathParam("id"));
                    request.response().reset();
                });
    }

    private void readOff(RoutingContext request) {
        StoredReport newest = reports.newest(request.pathParam("id")).orElse(null);
        if (newest == null) {
            Problems.end(request, Response.Status.NOT_FOUND, "This campaign has no report yet.");
            return;
        }
        try {
            Section answer = ReadOffView.of(newest.report(), positive(request, "stress"), positive(request, "life"));
            request.response()
                    .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                    .end(Buffer.buffer(Json.write(answer)));
        } catch (NumberFormatException e) {
            Problems.end(
                    request,
                    Response.Status.BAD_REQUEST,
                    "The stress and the life must be positive numbers, such as 300.5 or 2e6.");
        }
    }

    private static @Nullable Double positive(RoutingContext request, String name) {
        String text = request.queryParams().get(name);
        if (text == null) {
            return null;
        }
        double value = Double.parseDouble(text);
        if (!(value > 0 && Double.isFinite(value))) {
            throw new NumberFormatException(name);
        }
        return value;
    }
}
