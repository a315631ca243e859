package io.snstream.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnalyzeTest {
    private static final Path ROOT = Path.of(System.getProperty("snstream.root"));
    private static final Path SHEAR = ROOT.resolve("examples/interlaminar-shear.csv");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Object... arguments) {
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out.toString());
    }

    static List<Path> tables() throws IOException {
        List<Path> tables = new ArrayList<>();
        for (Path folder : List.of(ROOT.resolve("testdata/awkward"), Path.of(System.getProperty("snstream.data")))) {
            try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
                files.filter(file -> file.toString().endsWith(".csv")).sorted().forEach(tables::add);
            }
        }
        return tables;
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everyTableGetsAReportInWhichNoModelHasFailed(Path table) {
        assertThat(run("analyze", table, "--models", "all")).isZero();
        assertThat(out.toString())
                .contains("basquin-lognormal")
                .doesNotContain("NaN", "null")
                .doesNotContainPattern("(?m)^  \\S+ +failed");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void theTableForPeopleHasTheWeibullValueBesideTheLognormalOneBothRoundedDown() {
        run("analyze", SHEAR, "--at", "2.6");

        assertThat(out.toString())
                .containsPattern(
                        "characteristic +if Weibull\\n +2.6 +3,820,000 +917,000 to 15,900,000 +61,500 +25,800\\n")
                .contains("own factors");
    }

    @Test
    void aLineThatIsUnsafeNearAKneeIsWarnedOf() throws IOException {
        Path table = Path.of(System.getProperty("snstream.data"), "pylife-demo-452.csv");
        assumeTrue(Files.exists(table), "the published data sets are absent");

        run("analyze", table, "--json");

        assertThat(json().get("warnings").findValuesAsText("code")).contains("lack-of-fit");
    }

    @Test
    void severalFilesAreSeveralCampaigns() throws IOException {
        run("analyze", SHEAR, SHEAR, "--json", "--survival", "0.9", "--include-static", "--stress-label", "strain");

        assertThat(json().findValuesAsText("campaign")).containsExactly("interlaminar-shear", "interlaminar-shear-2");
        assertThat(json().at("/1/settings").toString())
                .contains("\"survival\":0.9,", "\"includeStatic\":true", "\"stressLabel\":\"strain\"");
    }

    @Test
    void twoFilesOfOneCampaignMayNotShareASpecimenName() {
        assertThat(run("analyze", SHEAR, ROOT.resolve("testdata/awkward/plain.csv"), "--campaign", "c"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("specimen \"1\" of campaign c is also in");
    }

    @Test
    void unreadableInputExitsWithTwoAndNamesThePlace(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("bad.csv"), "specimen,stress,cycles,outcome\nA,300,-5,failure\n");

        assertThat(List.of(
                        run("analyze", table),
                        run("analyze", folder.resolve("none.csv")),
                        run("analyze", SHEAR, "--survival", "95")))
                .containsOnly(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString())
                .contains(
                        "bad.csv, row 2, \"cycles\"",
                        "none.csv: there is no such file",
                        "--survival: must be from 0.5");
    }
}
