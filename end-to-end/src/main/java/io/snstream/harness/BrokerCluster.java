package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;

/**
 * A Kafka cluster of processes on loopback, each broker and controller. The services reach it through {@link TcpProxy}s.
 * Its default retention is one second, so whatever relies on a cluster's defaults soon loses its records.
 */
public final class BrokerCluster implements AutoCloseable {
    private static final String SETTINGS = """
            process.roles=broker,controller
            listener.security.protocol.map=DIRECT:PLAINTEXT,SERVICES:PLAINTEXT,CONTROLLER:PLAINTEXT
            inter.broker.listener.name=DIRECT
            controller.listener.names=CONTROLLER
            auto.create.topics.enable=false
            log.retention.ms=1000
            log.retention.check.interval.ms=1000
            log.initial.task.delay.ms=1000
            log.cleaner.dedupe.buffer.size=4194304
            offsets.topic.num.partitions=1
            transaction.state.log.num.partitions=1
            group.initial.rebalance.delay.ms=0
            broker.session.timeout.ms=4000
            broker.heartbeat.interval.ms=500
            """;

    private final List<RestartableProcess> processes = new ArrayList<>();
    private final List<TcpProxy> proxies = new ArrayList<>();
    private final Broker direct;

    /** Returns once all are in the cluster. {@code more} are further lines of their properties. */
    public BrokerCluster(int count, Path folder, String more) throws IOException {
        direct = new Broker(Stream.generate(Child::freePort).limit(count).toList());
        List<Integer> controllers =
                Stream.generate(Child::freePort).limit(count).toList();
        String voters = IntStream.range(0, count)
                .mapToObj(node -> node + "@127.0.0.1:" + controllers.get(node))
                .collect(Collectors.joining(","));
        String cluster = Uuid.randomUuid().toString();
        for (int node = 0; node < count; node++) {
            int port = direct.ports().get(node);
            int behind = Child.freePort();
            proxies.add(new TcpProxy(behind));
            String settings = String.join(
                    "\n",
                    SETTINGS,
                    "node.id=" + node,
                    "log.dirs=" + folder.resolve("broker-" + node),
                    "listeners=DIRECT://127.0.0.1:%d,SERVICES://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d"
                            .formatted(port, behind, controllers.get(node)),
                    "advertised.listeners=DIRECT://127.0.0.1:%d,SERVICES://127.0.0.1:%d"
                            .formatted(port, proxies.get(node).port()),
                    "controller.quorum.voters=" + voters,
                    "offsets.topic.replication.factor=" + count,
                    "transaction.state.log.replication.factor=" + count,
                    "transaction.state.log.min.isr=" + (count / 2 + 1),
                    more);
            processes.add(start(Files.writeString(folder.resolve(node + ".properties"), settings), cluster, port));
        }
        processes.forEach(RestartableProcess::awaitReady);
    }

    public List<RestartableProcess> processes() {
        return processes;
    }

    public List<TcpProxy> proxies() {
        return proxies;
    }

    /** The brokers' own addresses, which bypass the proxies. */
    public Broker direct() {
        return direct;
    }

    /** The proxies' addresses, for the services. */
    public String address() {
        return new Broker(proxies.stream().map(TcpProxy::port).toList()).address();
    }

    @Override
    public void close() {
        processes.forEach(RestartableProcess::close);
        proxies.forEach(TcpProxy::close);
    }

    private RestartableProcess start(Path settings, String cluster, int port) {
        StorageTool.execute(
                new String[] {"format", "--cluster-id=" + cluster, "--config", settings.toString()},
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        return new RestartableProcess(
                "broker",
                () -> Child.java(
                        Map.of(),
                        "-cp",
                        requireNonNull(System.getProperty("java.class.path")),
                        "kafka.Kafka",
                        settings.toString()),
                () -> isInCluster(port));
    }

    private static boolean isInCluster(int port) {
        Admin admin = new Broker(port).admin();
        try {
            return admin.describeCluster().nodes().get(1, TimeUnit.SECONDS).stream()
                    .anyMatch(node -> node.port() == port);
        } catch (ExecutionException | java.util.concurrent.TimeoutException notYet) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
