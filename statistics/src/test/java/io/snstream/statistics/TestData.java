package io.snstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The tables and expected values that the tests share. See testdata/README.md. */
public final class TestData {
    public static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);

    private static final Path ROOT = Path.of(System.getProperty("snstream.root"));

    private TestData() {}

    /** A table's fatigue tests, by its name. A test that asks for a published one is skipped where those are absent. */
    public static List<Specimen> table(String name) {
        return rows(name)
                .filter(cells -> !cells[3].equals("static"))
                .map(cells -> new Specimen(
                        Double.parseDouble(cells[1]),
                        Double.parseDouble(cells[2]),
                        cells[3].equals("failure"),
                        origin(cells[cells.length - 1])))
                .toList();
    }

    private static Stream<String[]> rows(String name) {
        Path file = Stream.of(
                        ROOT.resolve("examples"),
                        ROOT.resolve("testdata/awkward"),
                        ROOT.resolve("testdata/simulated"),
                        Path.of(System.getProperty("snstream.data")))
                .map(folder -> folder.resolve(name + ".csv"))
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
        assumeTrue(file != null, "the published data set " + name + " is absent");
        try {
            return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table that can carry the model. */
    public static List<Specimen> tableFor(String model) {
        return table(nameFor(model));
    }

    public static Specimens specimensFor(String model) {
        return specimens(nameFor(model));
    }

    private static String nameFor(String model) {
        return switch (model) {
            case "duplex" -> "simulated-duplex";
            case "knee", "random-fatigue-limit" -> "simulated-limit";
            default -> "simulated-composite";
        };
    }

    public static Specimens specimens(String name) {
        return Specimens.of(table(name))
                .withStrengths(Strengths.ofStaticTests(rows(name)
                        .filter(cells -> cells[3].equals("static"))
                        .map(cells -> Double.valueOf(cells[1]))
                        .toList()));
    }

    public static JsonNode reference(String name) {
        try {
            return new ObjectMapper()
                    .readTree(
                            ROOT.resolve("testdata/reference/" + name + ".json").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Fit fit(String model, Specimens specimens) {
        return Models.byId(model, Assumptions.NONE).fit(specimens).orElseThrow();
    }

    public static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }

    private static Origin origin(String cell) {
        return cell.equals("surface") ? Origin.SURFACE : cell.equals("internal") ? Origin.INTERNAL : Origin.UNKNOWN;
    }
}
