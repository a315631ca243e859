package io.snstream.report.http;

import io.snstream.report.store.ServerSentEvent;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One open event stream. One write is under way at a time, and only the newest event waits behind it. So a stalled
 * reader holds one report in memory, and gets the newest when it resumes.
 */
final class EventStream {
    /** Keeps proxies from closing a quiet stream, and finds readers that have gone. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    private final Context eventLoop;
    private final HttpServerResponse response;
    private final AtomicReference<@Nullable ServerSentEvent> waiting = new AtomicReference<>();

    /** Read and written on the event loop only. */
    private boolean writing;

    EventStream(RoutingContext request) {
        eventLoop = request.vertx().getOrCreateContext();
        response = request.response()
                .setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/event-stream")
                .putHeader("X-Accel-Buffering", "no");
        long timer = request.vertx().setPeriodic(KEEP_ALIVE.toMillis(), id -> sendKeepAlive());
        request.addEndHandler(ended -> request.vertx().cancelTimer(timer));
        sendKeepAlive();
    }

    /** Whether something has not been written yet. Called on the event loop. */
    boolean busy() {
        return writing || waiting.get() != null;
    }

    /** Called on any thread. */
    void offer(ServerSentEvent event) {
        if (waiting.getAndSet(event) == null) {
            eventLoop.runOnContext(ignored -> drain());
        }
    }

    private void sendKeepAlive() {
        if (!writing) {
            write(Buffer.buffer(":\n\n"));
        }
    }

    private void drain() {
        ServerSentEvent event = writing ? null : waiting.getAndSet(null);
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
