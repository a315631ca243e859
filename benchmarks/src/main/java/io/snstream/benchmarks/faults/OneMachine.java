package io.snstream.benchmarks.faults;

import io.snstream.harness.Broker;
import io.snstream.harness.Child;
import io.snstream.harness.Http;
import io.snstream.harness.Part;
import io.snstream.schemas.event.Fault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** {@code ./snstream serve} with its embedded broker. */
final class OneMachine implements Plant {
    /** Longer than the consumers' sessions, and the broker's own with its controller. */
    private static final Duration STANDSTILL = Duration.ofSeconds(11);

    private final Http http = new Http(Child.freePort());
    private final Broker broker = new Broker(Child.freePort());
    private final Part server;

    OneMachine(Path folder) {
        server = new Part(
                        "standalone",
                        () -> Child.snstreamWith(
                                Map.of("JAVA_OPTS", Child.QUICK_START),
                                "serve",
                                "--data",
                                folder,
                                "--port",
                                http.port(),
                                "--kafka-port",
                                broker.port()),
                        () -> http.answers("/q/health/ready"))
                .awaitReady();
    }

    @Override
    public Broker broker() {
        return broker;
    }

    @Override
    public List<Http> serving(String kind) {
        return List.of(http);
    }

    @Override
    public List<Part> keepers() {
        return List.of(server);
    }

    @Override
    public Map<String, Fault> faults(Random random, Findings findings) {
        return Map.of("kill the standalone", () -> server.process().kill(), "pause the standalone", () -> {
            server.process().signal("STOP");
            Thread.sleep(STANDSTILL.toMillis());
            server.process().signal("CONT");
        });
    }

    @Override
    public void recover() {
        server.revive().awaitReady();
    }

    @Override
    public void close() {
        server.close();
    }
}
