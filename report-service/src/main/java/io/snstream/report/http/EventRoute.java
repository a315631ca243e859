package io.snstream.report.http;

import io.snstream.report.store.ReportStore;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Serves a campaign's reports as server-sent events. For a campaign that has none yet, it waits for the first. */
@Singleton
final class EventRoute {
    private final ReportStore reports;

    EventRoute(ReportStore reports) {
        this.reports = reports;
    }

    void register(@Observes Router router) {
        router.get("/api/v1/campaigns/:id/events").handler(this::open);
    }

    private void open(RoutingContext request) {
        EventStream stream = new EventStream(request);
        Runnable unsubscribe = reports.subscribe(request.pathParam("id"), stream::offer);
        request.addEndHandler(ended -> unsubscribe.run());
    }
}
