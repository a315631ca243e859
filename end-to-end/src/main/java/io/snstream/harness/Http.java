package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.schemas.Json;
import io.snstream.schemas.report.Report;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** The HTTP API on a port of loopback. */
public record Http(int port, String token) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int OK = 200;

    /** The timeout for a process that may have been paused. */
    private static final Duration SHORT_TIMEOUT = Duration.ofSeconds(8);

    /** Without a token. */
    public Http(int port) {
        this(port, "");
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public HttpResponse<String> get(String path) {
        return send("GET", path, "");
    }

    /** Headers come as name, value, name, value. */
    public HttpResponse<String> send(String method, String path, String body, String... headers) {
        return exchange(headers.length == 0 ? request(path) : request(path).headers(headers), method, body);
    }

    /** The data of a campaign's server-sent events. Closing the stream closes the connection. */
    public Stream<String> events(String campaign) {
        return CLIENT.sendAsync(
                        request("/api/v1/campaigns/" + campaign + "/events").build(),
                        HttpResponse.BodyHandlers.ofLines())
                .join()
                .body()
                .filter(line -> line.startsWith("data: "))
                .map(line -> line.substring("data: ".length()));
    }

    /** Whether a GET answers 200. */
    public boolean answers(String path) {
        return status("GET", path, "") == OK;
    }

    /** The status code, or 0 if no answer comes. */
    public int status(String method, String path, String body) {
        return attempt(method, path, body).map(HttpResponse::statusCode).orElse(0);
    }

    /** The response, or nothing if no answer comes. */
    public Optional<HttpResponse<String>> attempt(String method, String path, String body) {
        try {
            return Optional.of(exchange(request(path).timeout(SHORT_TIMEOUT), method, body));
        } catch (CompletionException notListening) {
            return Optional.empty();
        }
    }

    /** The JSON of the first report of a campaign that meets the condition. */
    public String report(String campaign, Predicate<Report> condition) {
        return Awaitility.await()
                .atMost(Child.TIMEOUT)
                .until(
                        () -> get("/api/v1/campaigns/" + campaign + "/report"),
                        response -> response.statusCode() == OK
                                && condition.test(Json.read(response.body().getBytes(UTF_8), Report.class)))
                .body();
    }

    private static HttpResponse<String> exchange(HttpRequest.Builder request, String method, String body) {
        return CLIENT.sendAsync(
                        request.method(method, HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private HttpRequest.Builder request(String path) {
        var request = HttpRequest.newBuilder(URI.create(url() + path)).timeout(Child.TIMEOUT);
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }
}
