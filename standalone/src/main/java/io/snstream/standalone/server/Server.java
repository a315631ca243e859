package io.snstream.standalone.server;

import static java.util.Objects.requireNonNull;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.snstream.edge.kafka.UnusableClusterException;
import io.snstream.ingest.log.HttpLogAppender;
import io.snstream.schemas.Topics;
import io.snstream.schemas.event.LogRecord;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The three services in this JVM. Quarkus can be run once in a JVM, and so can this. */
public final class Server {
    private static final List<String> CONSUMERS =
            List.of("ingest-rig-results", "fit-log", "report-fits", "report-webhook", "report-mail");

    /**
     * A cluster gets one report to a batch, so that it can refuse that one alone. The embedded broker takes any report, and
     * shares the cores, so it gets several in a request.
     */
    private static final Map<String, String> EMBEDDED_PRODUCERS = Map.of(
            "fit-fits.batch.size", "262144",
            "fit-fits.linger.ms", "5",
            "report-reports.batch.size", "262144");

    /** How {@link Lifecycle}, which Quarkus creates, finds the server that is being run. */
    private static final AtomicReference<@Nullable Server> RUNNING = new AtomicReference<>();

    private final NetworkSettings network;
    private final String kafka;
    private final int brokerPort;
    private final @Nullable DataFolder data;
    private Runnable onReady = () -> {};
    private @Nullable EmbeddedBroker broker;

    private Server(NetworkSettings network, String kafka, int brokerPort, @Nullable DataFolder data) {
        this.network = network;
        this.kafka = kafka;
        this.brokerPort = brokerPort;
        this.data = data;
    }

    public static Server embedded(NetworkSettings network, int brokerPort, DataFolder data) {
        return new Server(network, Ports.LOOPBACK + ":" + brokerPort, brokerPort, data);
    }

    public static Server onCluster(NetworkSettings network, String kafka) {
        return new Server(network, kafka, 0, null);
    }

    static Server running() {
        return requireNonNull(RUNNING.get());
    }

    public String url() {
        return network.url();
    }

    public String kafka() {
        return kafka;
    }

    public String addresses() {
        return "snstream is ready. Ctrl-C stops it.\n"
                + "  Dashboard  " + url() + "/\n"
                + "  Kafka      " + kafka + ", topic " + Topics.RIG_RESULTS
                + network.rigs()
                        .map(rigs -> "\n  Rigs       " + rigs + ", with SASL_SSL and PLAIN")
                        .orElse("")
                + (data == null ? "" : "\n  Data       " + data)
                + (network.sendsTokensUnencrypted()
                        ? "\nWithout --certificate, tokens cross the network in the clear."
                        : "");
    }

    /** Appends a record to the log of the running server, and waits until it is there. */
    public void store(LogRecord record) {
        Arc.container()
                .select(HttpLogAppender.class)
                .get()
                .append(List.of(record), null)
                .orElseThrow()
                .join();
    }

    /** Blocks until the JVM is told to stop. {@code whenReady} runs once all is caught up. */
    public void run(Runnable whenReady) {
        network.requireFreePorts();
        if (data != null) {
            Ports.requireFree(Ports.LOOPBACK, brokerPort, "--kafka-port");
            data.lock();
            // Static group membership: a restart need not wait for the last run's consumers to time out.
            CONSUMERS.forEach(
                    channel -> System.setProperty("mp.messaging.incoming." + channel + ".group.instance.id", channel));
            System.setProperty("snstream.sole-instance", "true");
            EMBEDDED_PRODUCERS.forEach((name, value) -> System.setProperty("mp.messaging.outgoing." + name, value));
        }
        network.httpSettings().forEach(System::setProperty);
        System.setProperty("kafka.bootstrap.servers", kafka);
        onReady = whenReady;
        RUNNING.set(this);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Quarkus.run(Lifecycle.class, (status, cause) -> failure.set(cause));
        Throwable cause = failure.get();
        if (cause != null) {
            throw explained(cause);
        }
    }

    private static RuntimeException explained(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnavailableException
                    || cause instanceof UnusableClusterException
                    || cause instanceof ConfigurationException) {
                return new UnavailableException(requireNonNull(cause.getMessage()));
            }
        }
        return new IllegalStateException("snstream did not start", failure);
    }

    void startBroker() {
        if (data != null) {
            broker = EmbeddedBroker.start(data.kafka(), brokerPort, network.rigs());
            network.rigs().ifPresent(rigs -> rigs.grant(kafka));
        }
    }

    void ready() {
        onReady.run();
    }

    void stopBroker() {
        if (broker != null) {
            broker.close();
        }
        if (data != null) {
            data.release();
        }
    }
}
