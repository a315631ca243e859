package io.snstream.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.snstream.schemas.Json;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.event.ProcedureId;
import io.snstream.schemas.event.Purpose;
import io.snstream.schemas.event.Requirement;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.text.ReportText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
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
    void everyTableGetsAReportInWhichNothingHasFailedAndNoModelIsBelowOneThatItContains(Path table) throws IOException {
        assertThat(run("analyze", table, "--models", "all", "--json")).isZero();

        JsonNode report = json();
        assertThat(report.findValuesAsText("status"))
                .hasSizeGreaterThan(ModelIds.ALL.size())
                .doesNotContain("failed", "pending");
        assertThat(report.findValuesAsText("code")).doesNotContain("diagnostics-failed");
        report.get("models").forEachEntry((id, model) -> {
            String simpler = id.replaceFirst(
                            "^(bilinear|stromeyer|two-term|palmgren|kohout-vechet|generalised-power)", "basquin")
                    .replaceFirst("castillo-canteli-gumbel", "basquin-weibull")
                    .replaceFirst("canteli-weibull", "canteli-gumbel")
                    .replaceFirst("knee|random-fatigue-limit", "basquin-lognormal");
            if (model.has("logLikelihood")) {
                assertThat(model.get("logLikelihood").asDouble())
                        .as(id)
                        .isGreaterThan(report.at("/models/" + simpler + "/logLikelihood")
                                        .asDouble()
                                - 1e-4);
            }
        });
        assertThat(ReportText.of(Json.read(out.toString().getBytes(UTF_8), Report.class)))
                .contains("basquin-lognormal")
                .doesNotContain("NaN", "null");
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(ProcedureId.class)
    void theTerminalShowsWhatItWouldOfTheFullReport(ProcedureId procedure) {
        for (String table :
                List.of("simulated/simulated-composite", "simulated/simulated-duplex", "awkward/one-failing-level")) {
            List<Object> arguments = new ArrayList<>(List.of("analyze", ROOT.resolve("testdata/" + table + ".csv")));
            arguments.addAll(List.of("--procedure", Json.name(procedure), "--models", "duplex"));
            out.getBuffer().setLength(0);
            assertThat(run(arguments.toArray())).as(err.toString()).isZero();
            String text = out.toString();

            out.getBuffer().setLength(0);
            arguments.add("--json");
            run(arguments.toArray());

            assertThat(text.strip())
                    .endsWith(ReportText.of(Json.read(out.toString().getBytes(UTF_8), Report.class)));
        }
    }

    @Test
    void aStressRuptureOrStrainLifeCampaignIsToldInItsOwnWords() {
        run(
                "analyze",
                ROOT.resolve("testdata/simulated/simulated-duplex.csv"),
                "--stress-label",
                "strain",
                "--life-label",
                "hours",
                "--models=duplex,logistic-weibull");
        run(
                "analyze",
                ROOT.resolve("testdata/awkward/life-rises-with-stress.csv"),
                "--campaign=c",
                "--stress-label",
                "strain",
                "--life-label",
                "hours");

        // How a file was read is told by the fields' names, as --column takes them.
        assertThat(out.toString().replaceAll("(?ms)^/.+?\\sis\\s+text.*?\\n\\n", ""))
                .contains("median hours", "uncertainty region")
                .doesNotContain("stress", "cycles");
    }

    @Test
    void theCountAtWhichTestsAreStoppedAlsoMarksTheRunouts(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "stress,cycles\n310,5\n280,1e7\n");

        assertThat(run("analyze", table, "--runout", "1e7", "--json")).isZero();
        assertThat(json().at("/counts/runouts").asInt()).isOne();
    }

    @Test
    void factorPrintsOneNumberATableOrAChart(@TempDir Path folder) throws Exception {
        Path chart = folder.resolve("c.svg");

        assertThat(run("factor", "--one-sample", "-n", 20, "--survival", 0.95)).isZero();
        assertThat(out.toString().strip()).isEqualTo("2.3960");
        assertThat(run("factor", "-n", "11,20", "--offset", 0.454545)).isZero();
        assertThat(out.toString()).containsPattern("11 +3.771");
        assertThat(run("factor", "--svg", chart, "-n", "8,20")).isZero();
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(chart.toFile())
                        .getElementsByTagName("polyline")
                        .getLength())
                .isEqualTo(2);
        assertThat(run("factor", "--survival", 95)).isEqualTo(2);
        assertThat(run("factor", "-n", 2)).isEqualTo(2);
    }

    @Test
    void theTableForPeopleHasTheWeibullValueBesideTheLognormalOneBothRoundedDown() {
        run("analyze", SHEAR, "--at", "2.6");

        assertThat(out.toString())
                .containsPattern(
                        "design life +if Weibull\\n +2.6 +3,820,000 +917,000 to 15,900,000 +61,500 +25,800 +median not tested\\n")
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

    @Test
    void aPlanGivesLevelsSpecimensAndHours() {
        assertThat(run("plan", "--range=260,400", "--slope=-8", "--scatter=0.25", "--purpose=reliability"))
                .isZero();

        assertThat(out.toString()).contains("12 specimens at 3 levels, and about 180 rig hours");
    }

    @Test
    void everyKindOfDeclaredSettingIsAnOption() {
        assertThat(run(
                        "analyze",
                        SHEAR,
                        "--json",
                        "--enforce-replication",
                        "--models=knee,knee",
                        "--at=3,4",
                        "--requirement=3:1e4",
                        "--r-ratio=-1",
                        "--purpose=research",
                        "--title= A "))
                .isZero();

        Settings settings =
                Json.read(out.toString().getBytes(UTF_8), Report.class).settings();
        assertThat(settings.enforceReplication()).isTrue();
        assertThat(settings.models()).containsExactly("knee");
        assertThat(settings.at()).containsExactly(3.0, 4.0);
        assertThat(settings.requirement()).isEqualTo(new Requirement(3, 1e4));
        assertThat(settings.rRatio()).isEqualTo(-1);
        assertThat(settings.purpose()).isEqualTo(Purpose.RESEARCH);
        assertThat(settings.title()).isEqualTo("A");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--survival=95 | --survival: must be from 0.5 to 0.999999",
                "--range=300,300 | --range: must be two positive stresses, the lower first",
                "--purpose=fun | --purpose: must be one of exploratory, research, design, reliability",
                "--requirement=300 | --requirement: must be a stress and a life",
                "--limit-width=1.1 | --limit-width: must be left out unless the S-N model has a fatigue limit"
            })
    void aSettingThatMakesNoSenseIsRefusedWithItsAllowedValues(String option, String message) {
        assertThat(run("analyze", SHEAR, option)).isEqualTo(2);

        assertThat(err.toString()).startsWith(message);
    }
}
