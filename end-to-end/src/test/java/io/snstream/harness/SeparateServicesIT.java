package io.snstream.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.snstream.schemas.Topics;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.server.EmbeddedBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The arrangement of docker-compose.yml without containers: a broker, three applications, and its own nginx.conf. */
@Timeout(600)
class SeparateServicesIT {
    @TempDir
    Path folder;

    private final Broker broker = new Broker(Child.freePort());
    private final Map<String, Http> services = Map.of(
            "ingest",
            new Http(Child.freePort()),
            "fit",
            new Http(Child.freePort()),
            "report",
            new Http(Child.freePort()));
    private final Map<String, Child> processes = new HashMap<>();
    private EmbeddedBroker kafka;

    @AfterEach
    void stop() {
        processes.values().forEach(Child::kill);
        if (kafka != null) {
            kafka.close();
        }
    }

    @Test
    void threeProcessesBehindOneAddressGiveTheReportThatAnalyzeGives() throws Exception {
        assumeTrue(Child.isInstalled("nginx"), "nginx is not installed");
        kafka = EmbeddedBroker.start(folder.resolve("kafka"), broker.port());
        services.keySet().forEach(this::start);
        services.forEach((name, http) -> processes.get(name).await(() -> http.answers("/q/health/ready")));
        Http front = startProxy();
        List<String> events = Tables.events(Tables.RUNOUTS, "apart");

        assertThat(front.send("POST", "/api/v1/results", String.join("\n", events.subList(0, 12)))
                        .statusCode())
                .isEqualTo(202);
        front.report("apart", Report::complete);
        front.send("POST", "/api/v1/results", Tables.result("quiet", "R", 300, 1, "running"));
        front.report("quiet", newest -> true);
        processes.get("fit").kill();
        broker.send(
                Topics.RIG_RESULTS,
                "quiet",
                Tables.bytes(IntStream.of(2, 3)
                        .mapToObj(count -> Tables.result("quiet", "R", 300, count, "running"))
                        .toList()));
        broker.send(Topics.RIG_RESULTS, "apart", Tables.bytes(events.subList(12, events.size())));
        start("fit");

        String report = front.report(
                "apart", newest -> newest.complete() && newest.specimens().size() == events.size());
        Contracts.assertSameReport(report, Tables.analyzed(Tables.RUNOUTS, "apart"));
        // The rig went on while the fit service was down, so only its last count is a silence.
        String alerts = await().atMost(Child.PATIENCE)
                .until(() -> front.get("/api/v1/alerts?campaign=quiet").body(), list -> list.contains("R.3"));
        assertThat(Contracts.json(alerts).findValuesAsText("id")).containsExactly("quiet/rig-silent/R.3");
        try (Stream<String> stream = front.events("apart")) {
            assertThat(stream.findFirst()).contains(report);
        }
        assertThat(front.get("/fit/q/metrics").body()).contains("snstream_fit_campaigns 2.0");
        assertThat(front.answers("/ingest/q/health")).isTrue();

        kafka.close();
        kafka = null;
        assertThat(front.send("POST", "/api/v1/results", events.get(0)).statusCode())
                .isEqualTo(503);
        await().atMost(Child.PATIENCE).until(() -> !front.answers("/ingest/q/health/ready"));
        assertThat(front.get("/api/v1/campaigns/apart/report").body()).isEqualTo(report);
    }

    private void start(String name) {
        processes.put(
                name,
                Child.start(
                        Map.of(
                                "KAFKA_BOOTSTRAP_SERVERS",
                                broker.address(),
                                "QUARKUS_HTTP_PORT",
                                Integer.toString(services.get(name).port()),
                                "SNSTREAM_RIG_SILENT_AFTER",
                                "4s"),
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xmx256m",
                                "-jar",
                                Child.ROOT
                                        .resolve(name + "-service/target/quarkus-app/quarkus-run.jar")
                                        .toString())));
    }

    private Http startProxy() throws IOException {
        Http front = new Http(Child.freePort());
        String server = Files.readString(Child.ROOT.resolve("deploy/nginx.conf"))
                .replace("listen 8080", "listen 127.0.0.1:" + front.port());
        for (Map.Entry<String, Http> service : services.entrySet()) {
            server = server.replace(
                    "http://" + service.getKey() + ":8080", service.getValue().url());
        }
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + folder.resolve(kind) + ";")
                .collect(Collectors.joining());
        Path config = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid " + folder.resolve("pid") + "; events {} http { access_log off; "
                        + temporary + "\n" + server + "}");
        processes.put(
                "proxy",
                Child.start(Map.of(), List.of("nginx", "-e", "stderr", "-c", config.toString()))
                        .await(() -> front.answers("/q/health")));
        return front;
    }
}
