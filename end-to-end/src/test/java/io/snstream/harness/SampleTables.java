package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.ingest.file.LabFile;
import io.snstream.ingest.reading.Options;
import io.snstream.schemas.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The tables that the tests send. */
final class SampleTables {
    static final Path SHEAR = Child.ROOT.resolve("examples/interlaminar-shear.csv");
    static final Path RUNOUTS = Child.ROOT.resolve("testdata/awkward/mostly-runouts.csv");

    static final Path DUPLEX = Child.ROOT.resolve("testdata/simulated/simulated-duplex.csv");

    private SampleTables() {}

    /** Skips the test where the published data sets are absent. */
    static Path published(String name) {
        Path file = Path.of(System.getProperty("snstream.data"), name + ".csv");
        assumeTrue(Files.exists(file), "the published data set " + name + " is absent");
        return file;
    }

    static String analyzed(Path table, String campaign, String... options) {
        return Child.snstream(
                        Stream.concat(Stream.of("analyze", table, "--json", "--campaign", campaign), Stream.of(options))
                                .toArray())
                .result();
    }

    /** The rows as a rig would send them. */
    static List<String> events(Path table, String campaign) throws IOException {
        return LabFile.read(Files.readAllBytes(table), campaign, Options.NONE).records().stream()
                .map(record -> ((ObjectNode) Contracts.json(new String(Json.write(record.result()), UTF_8)))
                        .put("campaign", campaign)
                        .toString())
                .toList();
    }

    static String result(String campaign, String specimen, double stress, double cycles, String outcome) {
        return Json.object()
                .put("campaign", campaign)
                .put("specimen", specimen)
                .put("stress", stress)
                .put("cycles", cycles)
                .put("outcome", outcome)
                .toString();
    }

    static List<byte[]> bytes(List<String> events) {
        return events.stream().map(event -> event.getBytes(UTF_8)).toList();
    }
}
