package io.snstream.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of testdata/hard-files through the terminal, against SciPy's fits to their right readings. */
class HardFileFitsTest {

    private static final Path FOLDER = Path.of(System.getProperty("snstream.root"), "testdata/hard-files");

    /** Failures, run-outs, intercept, slope and sigma. */
    private static final Map<String, double[]> FITS = Map.of(
            "F", new double[] {7, 0, 26.569, -8.285, 0.0862},
            "R", new double[] {7, 3, 29.474, -9.421, 0.1236},
            "G", new double[] {7, 9, 34.836, -11.482, 0.3253},
            "T", new double[] {7, 3, 31.286, -10.128, 0.1771},
            "W", new double[] {12, 0, 27.476, -8.640, 0.0748},
            "A", new double[] {4, 0, 26.636, -8.343, 0.0230},
            "B", new double[] {4, 0, 31.249, -9.753, 0.0567});

    private StringWriter out = new StringWriter();
    private StringWriter err = new StringWriter();

    private int run(Path file, String... options) {
        out = new StringWriter();
        err = new StringWriter();
        List<String> arguments =
                new ArrayList<>(List.of("analyze", file.toString(), "--json", "--models=basquin-lognormal"));
        arguments.addAll(List.of(options));
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
    }

    private JsonNode report(Path file, String... options) throws IOException {
        assertThat(run(file, options)).as(err::toString).isZero();
        return new ObjectMapper().readTree(out.toString());
    }

    /** The first options in what was printed, as a person would type them. */
    private String[] suggested() {
        Matcher options =
                Pattern.compile("; pass (.*?) if ").matcher(err.toString().replaceAll("\\s+", " "));
        assertThat(options.find()).as(err::toString).isTrue();
        return options.group(1).split(" ");
    }

    private static void assertFit(JsonNode report, String name) {
        double[] fit = FITS.get(name);
        JsonNode parameters = report.at("/models/basquin-lognormal/parameters");

        assertThat(report.at("/counts/failures").asDouble()).isEqualTo(fit[0]);
        assertThat(report.at("/counts/runouts").asDouble()).isEqualTo(fit[1]);
        assertThat(parameters.at("/intercept/estimate").asDouble()).isCloseTo(fit[2], within(6e-4));
        assertThat(parameters.at("/slope/estimate").asDouble()).isCloseTo(fit[3], within(6e-4));
        assertThat(parameters.at("/sigma/estimate").asDouble()).isCloseTo(fit[4], within(6e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "F-under-failure.csv, R", "thousands.csv, R", "count-column.csv, G", "valid-column.csv, F", "italian.csv, R",
        "chinese-gbk.csv, R", "unheaded-marks.csv, R", "merged-replicates.xlsx, W", "R-minus-2.csv, F",
                "compression.csv, F",
        "greater-than-flag.csv, R", "censor-FC.csv, R", "level-columns.csv, W", "log-life.csv, F",
                "number-headings.csv, F",
        "remark-with-flag.csv, R", "static-in-R.csv, F", "zero-frequency.csv, F", "plain-headings.csv, F"
    })
    void aFileIsReadRightUnaided(String name, String fit) throws IOException {
        assertFit(report(FOLDER.resolve(name)), fit);
    }

    @ParameterizedTest
    @CsvSource({"flag-hides-runouts.csv, 2, top count, T", "log-values.csv, 0, like logarithms, F"})
    void theSuggestedOptionGivesTheRightFit(String name, int status, String cause, String fit) throws IOException {
        assertThat(run(FOLDER.resolve(name))).isEqualTo(status);
        assertThat(err.toString().replaceAll("\\s+", " ")).contains(cause);

        assertFit(report(FOLDER.resolve(name), suggested()), fit);
    }

    @Test
    void aReversedFlagIsWarnedOfAndTurned() throws IOException {
        Path file = FOLDER.resolve("flipped-flag.csv");
        run(file);

        assertThat(err.toString()).contains("looks reversed");
        assertThat(report(file, suggested()).get("counts").toString()).contains("\"failures\":7,", "\"runouts\":4,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stacked-series.csv", "series-column.csv"})
    void pooledSeriesAreMarkedAndWarnedOf(String name, @TempDir Path folder) throws IOException {
        JsonNode report = report(FOLDER.resolve(name));

        assertThat(report.get("warnings").findValuesAsText("code")).contains("series-pooled");
        for (var series : Map.of("as built", "A", "polished", "B").entrySet()) {
            List<String> own = report.get("specimens")
                    .valueStream()
                    .filter(specimen -> specimen.get("series").asText().equalsIgnoreCase(series.getKey()))
                    .map(specimen -> specimen.get("stress") + "," + specimen.get("cycles"))
                    .toList();
            assertFit(
                    report(Files.writeString(folder.resolve("one.csv"), "S,N\n" + String.join("\n", own))),
                    series.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "R-minus-2.csv, amplitude, 300, -2", "R-minus-2.csv, range, 600, -2", "R-minus-2.csv, maximum, 400, -2",
        "compression.csv, amplitude, 180, 10", "compression.csv, range, 360, 10", "compression.csv, maximum, 400, 10"
    })
    void peaksGiveEveryMeasure(String name, String measure, double first, double ratio) throws IOException {
        JsonNode report = report(FOLDER.resolve(name), "--measure", measure);

        assertThat(report.at("/specimens/0/stress").asDouble()).isCloseTo(first, within(1e-9));
        assertThat(report.at("/conditions/rRatio").asDouble()).isEqualTo(ratio);
    }

    @Test
    void staticAndInvalidTestsAreKeptAndStrainAloneIsFitted() throws IOException {
        JsonNode statics = report(FOLDER.resolve("static-in-R.csv"));
        JsonNode strain = report(FOLDER.resolve("strain-life.csv")).at("/models/basquin-lognormal/parameters");

        assertThat(statics.get("specimens").findValuesAsText("outcome")).startsWith("static", "static", "failure");
        assertThat(statics.at("/conditions/rRatio").asDouble()).isEqualTo(0.1);
        assertThat(report(FOLDER.resolve("valid-column.csv")).at("/specimens/5").toString())
                .contains("\"A6\"", "\"invalid\"");
        assertThat(strain.at("/slope/estimate").asDouble()).isCloseTo(-8.285, within(6e-4));
        assertThat(strain.at("/sigma/estimate").asDouble()).isCloseTo(0.0862, within(6e-5));
    }
}
