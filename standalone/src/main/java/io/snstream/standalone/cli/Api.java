package io.snstream.standalone.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Problem;
import io.snstream.schemas.event.Receipt;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.server.UnavailableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The HTTP API of a running snstream. */
final class Api {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(60);

    private static final int NOT_FOUND = 404;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final String base;

    Api(URI url) {
        if (url.getHost() == null || !List.of("http", "https").contains(url.getScheme())) {
            throw new BadInputException("--url", "must be an address such as http://127.0.0.1:8080, but is " + url);
        }
        base = url.toString().replaceFirst("/+$", "");
    }

    String pageAddress(String campaign) {
        return base + "/#/campaigns/" + campaign;
    }

    /** All or none. */
    Receipt store(List<LogRecord> records) {
        byte[] results = Json.write(records.stream()
                .map(record -> ((ObjectNode) Json.tree(requireNonNull(record.result())))
                        .put("campaign", record.campaign())
                        .put("id", record.id()))
                .toList());
        return success(
                exchange(HttpRequest.newBuilder(URI.create(base + "/api/v1/results"))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(results))),
                Receipt.class);
    }

    /** Replaces the campaign's settings with the defaults and this headline. */
    void setHeadline(String campaign, String headline) {
        byte[] settings = Json.write(Json.object().put("headline", headline));
        success(
                exchange(HttpRequest.newBuilder(address(campaign, "settings"))
                        .PUT(HttpRequest.BodyPublishers.ofByteArray(settings))),
                Receipt.class);
    }

    Optional<Report> report(String campaign) {
        HttpResponse<byte[]> response = exchange(HttpRequest.newBuilder(address(campaign, "report")));
        return response.statusCode() == NOT_FOUND ? Optional.empty() : Optional.of(success(response, Report.class));
    }

    private URI address(String campaign, String route) {
        return URI.create(base + "/api/v1/campaigns/" + campaign + "/" + route);
    }

    private HttpResponse<byte[]> exchange(HttpRequest.Builder request) {
        try {
            return client.send(request.timeout(ANSWER_TIMEOUT).build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UnavailableException(
                    "No snstream answers at " + base + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")")
                            + ". Start one with \"./snstream serve\", or name yours with --url.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("The request to " + base + " was interrupted.");
        }
    }

    private <T> T success(HttpResponse<byte[]> response, Class<T> type) {
        if (response.statusCode() / 100 != 2) {
            throw new UnavailableException(base + " answered " + response.statusCode() + ": "
                    + read(response, Problem.class).detail());
        }
        return read(response, type);
    }

    private <T> T read(HttpResponse<byte[]> response, Class<T> type) {
        try {
            return Json.read(response.body(), type);
        } catch (UncheckedIOException e) {
            throw new UnavailableException(
                    base + " answered " + response.statusCode() + ", but not as snstream does. Check --url.");
        }
    }
}
