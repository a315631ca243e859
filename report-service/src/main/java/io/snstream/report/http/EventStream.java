package io.snstream.report.http;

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
    private final AtomicReference<byte @Nullable []> waiting = new AtomicReference<>();

    /** Touched on the event loop only. */
    private boolean writing;

    EventStream(RoutingContext request) {
        eventLoop = request.vertx().getOrCreateContext();
        response = request.response()
                .setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/event-stream")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                .putHeader("X-Accel-Buffering", "no");
        long timer = request.vertx().setPeriodic(HEARTBEAT.toMillis(), id -> beat());
        request.addEndHandler(ended -> request.vertx().cancelTimer(timer));
        beat();
    }

    /** Called on any thread, with JSON on one line. */
    void offer(byte[] json) {
        if (waiting.getAndSet(json) == null) {
            eventLoop.runOnContext(ignored -> drain());
        }
    }

    private void beat() {
        if (!writing) {
            write(Buffer.buffer(":\n\n"));
        }
    }

    private void drain() {
        byte[] json = writing ? null : waiting.getAndSet(null);
        if (json != null) {
            write(Buffer.buffer(json.length + "data: \n\n".length())
                    .appendString("data: ")
                    .appendBytes(json)
                    .appendString("\n\n"));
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
