package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.schemas.Json;
import io.snstream.schemas.report.Report;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** The HTTP API on a port of loopback. */
public record Http(int port) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int OK = 200;

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public HttpResponse<String> get(String path) {
        return send("GET", path, "");
    }

    /** Headers come as name, value, name, value. */
    public HttpResponse<String> send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = request(path).method(method, HttpRequest.BodyPublishers.ofString(body));
        return CLIENT.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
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
        try {
            return get(path).statusCode() == OK;
        } catch (CompletionException notListening) {
            return false;
        }
    }

    /** The JSON of the first report of a campaign that meets the condition. */
    public String report(String campaign, Predicate<Report> condition) {
        return Awaitility.await()
                .atMost(Child.PATIENCE)
                .until(
                        () -> get("/api/v1/campaigns/" + campaign + "/report"),
                        response -> response.statusCode() == OK
                                && condition.test(Json.read(response.body().getBytes(UTF_8), Report.class)))
                .body();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url() + path)).timeout(Child.PATIENCE);
    }
}
