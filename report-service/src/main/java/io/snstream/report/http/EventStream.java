package io.snstream.report.http;

import io.snstream.report.store.Event;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One open event stream. One write is under way at a time, and of what is offered meanwhile only the newest waits: a
 * reader that stalls holds one report of its own, and gets the newest when it goes on.
 */
final class EventStream {
    /** Keeps proxies from closing a quiet stream, and finds readers that have gone. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private final Context eventLoop;
    private final HttpServerResponse response;
    private final AtomicReference<@Nullable Event> waiting = new AtomicReference<>();

    /** Touched on the event loop only. */
    private boolean writing;

    EventStream(RoutingContext request) {
        eventLoop = request.vertx().getOrCreateContext();
        response = request.response()
                .setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/event-stream")
                .putHeader("X-Accel-Buffering", "no");
        long timer = request.vertx().setPeriodic(HEARTBEAT.toMillis(), id -> beat());
        request.addEndHandler(ended -> request.vertx().cancelTimer(timer));
        beat();
    }

    /** Whether something has not been written yet. Called on the event loop. */
    boolean busy() {
        return writing || waiting.get() != null;
    }

    /** Called on any thread. */
    void offer(Event event) {
        if (waiting.getAndSet(event) == null) {
            eventLoop.runOnContext(ignored -> drain());
        }
    }

    private void beat() {
        if (!writing) {
            write(Buffer.buffer(":\n\n"));
        }
    }

    private void drain() {
        Event event = writing ? null : waiting.getAndSet(null);
        if (event != null) {
            write(Buffer.buffer(event.bytes()));
        }
    }

    private void write(Buffer event) {
        writing = true;
        response.write(event).onSuccess(done -> {
            writing = false;
            drain();
        });
    }
}
