package io.snstream.standalone.cli;

import io.snstream.ingest.input.BadInputException;
import io.snstream.standalone.server.DataFolder;
import io.snstream.standalone.server.Server;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that serve and demo share. */
final class ServerOptions {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The embedded broker's folder. Default: ./snstream-data; for demo, a temporary one.")
    @Nullable
    Path data;

    @Option(names = "--port", paramLabel = "PORT", description = "The HTTP port. Default: ${DEFAULT-VALUE}.")
    int port = 8080;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "The embedded broker's port. Default: ${DEFAULT-VALUE}.")
    int kafkaPort = 9092;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Use this cluster, and start no broker.")
    @Nullable
    String kafka;

    /** Without {@code --data} or {@code --kafka}, the broker's data go to {@code fallback}. */
    Server server(Supplier<DataFolder> fallback) {
        if (Math.min(port, kafkaPort) < 1
                || Math.max(port, kafkaPort) > HIGHEST_PORT
                || (kafka == null && port == kafkaPort)) {
            throw new BadInputException(
                    null, "--port and --kafka-port must be two different numbers from 1 to " + HIGHEST_PORT);
        }
        if (kafka == null) {
            return Server.embedded(port, kafkaPort, data == null ? fallback.get() : DataFolder.lasting(data));
        }
        if (data != null) {
            throw new BadInputException("--data", "has no use with --kafka, since that cluster keeps the data");
        }
        return Server.onCluster(port, kafka);
    }
}
