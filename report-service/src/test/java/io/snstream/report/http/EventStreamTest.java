package io.snstream.report.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.report.store.ServerSentEvent;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class EventStreamTest {

    private static final int REPORTS = 200;
    private static final int SIZE = 1 << 20;

    /** What the reader gets when it goes on is what the kernel had taken, the report under way, and the newest. */
    @Test
    @Timeout(60)
    void aStalledReaderIsSparedAllButTheNewestReport() throws Exception {
        Vertx vertx = Vertx.vertx();
        CompletableFuture<EventStream> opened = new CompletableFuture<>();
        Router router = Router.router(vertx);
        router.get().handler(request -> opened.complete(new EventStream(request)));
        int port = vertx.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .get()
                .actualPort();
        try (Socket reader = new Socket("127.0.0.1", port)) {
            reader.getOutputStream().write("GET / HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".getBytes(UTF_8));
            for (int i = 1; i <= REPORTS; i++) {
                opened.get().offer(ServerSentEvent.of((i + " ".repeat(SIZE)).getBytes(UTF_8)));
                Thread.sleep(2);
            }

            long older = new BufferedReader(new InputStreamReader(reader.getInputStream(), UTF_8))
                    .lines()
                    .filter(line -> line.startsWith("data: "))
                    .takeWhile(line -> !line.startsWith("data: " + REPORTS))
                    .count();

            assertThat(older).isBetween(1L, 20L);
        } finally {
            vertx.close();
        }
    }
}
