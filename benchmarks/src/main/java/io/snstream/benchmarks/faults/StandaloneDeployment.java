package io.snstream.benchmarks.faults;

import io.snstream.harness.Broker;
import io.snstream.harness.Child;
import io.snstream.harness.Http;
import io.snstream.harness.RestartableProcess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** {@code ./snstream serve} with its embedded broker. */
final class StandaloneDeployment implements Deployment {
    /** The pause outlasts the consumers' session timeout, and the broker's with its controller. */
    private static final Duration PAUSE_LENGTH = Duration.ofSeconds(11);

    private final Http http = new Http(Child.freePort());
    private final Broker broker = new Broker(Child.freePort());
    private final RestartableProcess server;

    StandaloneDeployment(Path folder) {
        server = new RestartableProcess(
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
    public List<RestartableProcess> brokerProcesses() {
        return List.of(server);
    }

    @Override
    public Map<String, InjectedFault> faults(Random random, FaultRunResults results) {
        return Map.of("kill the standalone", () -> server.process().kill(), "pause the standalone", () -> {
            server.process().signal("STOP");
            Thread.sleep(PAUSE_LENGTH.toMillis());
            server.process().signal("CONT");
        });
    }

    @Override
    public void recover() {
        server.restartIfEnded().awaitReady();
    }

    @Override
    public void close() {
        server.close();
    }
}
