package io.snstream.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.snstream.schemas.Topics;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a server on loopback refuses, and what it does to keep its topics small and whole. */
@Timeout(300)
class LimitsIT {
    private static final String HOST = "Host: 127.0.0.1";

    @TempDir
    static Path folder;

    private static Standalone server;
    private static Http http;

    @BeforeAll
    static void start() {
        server = Standalone.startWith(
                Map.of("SNSTREAM_MOST_CAMPAIGNS", "2", "SNSTREAM_RIG_EVENTS_KEPT", "5"), "serve", "--data", folder);
        http = server.http();
        List.of("one", "two").forEach(campaign -> post(campaign, "A"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:1, Accept: */*, 200",
        "'[::1]:1', Sec-Fetch-Site: same-origin, 200",
        "rebound.example, Sec-Fetch-Site: same-origin, 403",
        "127.0.0.1.example, Accept: */*, 403",
        "127.0.0.1:1, Origin: http://127.0.0.1:2, 403",
        "127.0.0.1:1, Origin: null, 403",
        "localhost, X-Forwarded-For: 192.0.2.1, 403",
        "127.0.0.1:1, Sec-Fetch-Site: same-site, 403",
        "127.0.0.1:1, Sec-Fetch-Site: cross-site, 403"
    })
    void aForeignPageCannotRead(String host, String header, int status) throws IOException {
        assertThat(RawHttp.status(http, "GET /api/v1/campaigns", "Host: " + host, header))
                .isEqualTo(status);
    }

    @Test
    void aForeignPageMayLinkToUsAndMayNotPostAForm() throws IOException {
        String[] navigation = {HOST, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document", "Content-Length: 0"};

        assertThat(RawHttp.status(http, "GET /", navigation)).isEqualTo(200);
        assertThat(RawHttp.status(http, "POST /api/v1/results", navigation)).isEqualTo(403);
    }

    @Test
    void bodiesBeyondTheirRoomAreRefusedUnreadAndTheRoomComesBack() throws IOException {
        assertThat(RawHttp.status(http, "POST /api/v1/results", HOST, "Content-Length: 10485761"))
                .isEqualTo(413);
        List<Socket> stalled = new ArrayList<>();

        await().atMost(Child.TIMEOUT).until(() -> {
            stalled.add(RawHttp.begin(http, "POST /api/v1/results", HOST, "Content-Length: 10485760"));
            return post("one", "A").statusCode() == 429;
        });
        for (Socket socket : stalled) {
            socket.close();
        }

        assertThat(stalled).hasSizeGreaterThan(3);
        await().atMost(Child.TIMEOUT).until(() -> post("one", "A").statusCode() == 202);
    }

    @Test
    void anExportWhoseBodyIsNeverSentGivesItsPlaceBack() {
        for (int i = 0; i < 8; i++) {
            await().atMost(Duration.ofSeconds(20)).until(() -> http.status("HEAD", "/api/v1/log", "") == 200);
        }
    }

    @Test
    void aCampaignPastTheLimitIsRefusedOnBothWaysIn() throws Exception {
        server.broker()
                .send(
                        Topics.RIG_RESULTS,
                        "three",
                        SampleTables.bytes(List.of(SampleTables.result("three", "A", 300, 1, "failure"))));

        assertThat(post("three", "A").body()).contains("limit of 2 campaigns", "Nothing was stored");
        await().atMost(Child.TIMEOUT)
                .until(() -> http.get("/api/v1/rejected").body().contains("limit of 2 campaigns"));
    }

    @Test
    void theRigsTopicKeepsOnlyTheNewestOfWhatTheLogHas() throws Exception {
        server.broker()
                .send(
                        Topics.RIG_RESULTS,
                        "two",
                        SampleTables.bytes(IntStream.rangeClosed(1, 20)
                                .mapToObj(i -> SampleTables.result("two", "S" + i, 300, i, "failure"))
                                .toList()));

        await().atMost(Child.TIMEOUT)
                .pollInterval(Duration.ofSeconds(2))
                .until(() -> server.broker().records(Topics.RIG_RESULTS).stream()
                                .filter(record -> record.key().equals("two"))
                                .count()
                        <= 5);

        assertThat(http.get("/api/v1/log?campaign=two").body().lines()).hasSize(21);
    }

    @Test
    void aSingleBrokerFlushesEachResultBeforeItAnswers() throws Exception {
        try (Admin admin = server.broker().admin()) {
            var topics = Stream.of(Topics.RIG_RESULTS, Topics.CAMPAIGN_LOG)
                    .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                    .toList();

            assertThat(admin.describeConfigs(topics).all().get().values())
                    .extracting(config -> config.get("flush.messages").value())
                    .containsExactly("1", "1");
        }
    }

    private static HttpResponse<String> post(String campaign, String specimen) {
        return http.send("POST", "/api/v1/results", SampleTables.result(campaign, specimen, 300, 1e5, "failure"));
    }
}
