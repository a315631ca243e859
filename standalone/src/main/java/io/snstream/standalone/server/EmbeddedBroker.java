package io.snstream.standalone.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/**
 * Apache Kafka in this JVM: one KRaft node, both broker and controller. Only its {@link ExternalListener} may be off
 * loopback.
 */
final class EmbeddedBroker implements AutoCloseable {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;

    private EmbeddedBroker(KafkaRaftServer server) {
        this.server = server;
    }

    /** Formats the folder if it is new, and returns once the broker takes clients. */
    static EmbeddedBroker start(Path folder, int port, Optional<ExternalListener> rigs) {
        Exit.setHaltProcedure((status, message) -> halt(folder));
        try {
            if (!Files.exists(folder.resolve("meta.properties"))) {
                format(folder.toString());
            }
            KafkaRaftServer server =
                    new KafkaRaftServer(KafkaConfig.fromProps(settings(folder, port, rigs), false), Time.SYSTEM);
            server.startup();
            return new EmbeddedBroker(server);
        } catch (Exception e) {
            throw new UnavailableException("The Kafka broker did not start on " + folder + ": " + e.getMessage());
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    /** Kafka ends the JVM when it cannot write, with a message that does not tell a user what to do. */
    private static void halt(Path folder) {
        System.err.printf(
                Locale.ROOT,
                "snstream has stopped, because its broker cannot go on with %s. That disk has %,d MB free. Make room or mend the disk, and start again: all that was acknowledged is there.%n",
                folder,
                folder.toFile().getUsableSpace() >> 20);
        Runtime.getRuntime().halt(1);
    }

    private static void format(String folder) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(NODE)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(folder)
                .setMetadataLogDirectory(folder)
                .setControllerListenerName(CONTROLLER)
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }

    private static Properties settings(Path folder, int port, Optional<ExternalListener> rigs) throws IOException {
        Properties settings = new Properties();
        try (InputStream in = EmbeddedBroker.class.getResourceAsStream("/embedded-broker.properties")) {
            settings.load(requireNonNull(in));
        }
        String clients = "PLAINTEXT://" + Ports.LOOPBACK + ":" + port;
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        settings.setProperty("node.id", Integer.toString(NODE));
        settings.setProperty("log.dirs", folder.toString());
        settings.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
        settings.setProperty("advertised.listeners", clients);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
        rigs.ifPresent(listener -> listener.addTo(settings));
        return settings;
    }
}
