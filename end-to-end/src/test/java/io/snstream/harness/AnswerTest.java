package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snstream.report.fitted.FittedReport;
import io.snstream.report.query.Answer;
import io.snstream.report.query.CurveQuery;
import io.snstream.report.section.AnswerView;
import io.snstream.report.section.Sections;
import io.snstream.report.view.Chart;
import io.snstream.report.view.ChartSeries;
import io.snstream.report.view.Medium;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Outline;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.text.ReportText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Questions to the curve, at stresses and lives that no report lists. */
class AnswerTest {
    private static final Path LIMIT = Child.ROOT.resolve("testdata/simulated/simulated-limit.csv");
    private static final Map<String, FittedReport> REPORTS = new HashMap<>();

    private static FittedReport fitted(String name) {
        return REPORTS.computeIfAbsent(name, key -> {
            String model = key.equals("shear") ? "basquin-lognormal" : key;
            try {
                return FittedReport.of(ExportsTest.report(
                        key.equals("shear") ? SampleTables.SHEAR : LIMIT,
                        "{\"headline\": \"" + model + "\", \"models\": [\"" + model + "\"]}"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Answer.ModelAnswer ask(String name, @Nullable Double stress, @Nullable Double cycles) {
        return Answer.of(fitted(name), new CurveQuery(stress, cycles, null)).values();
    }

    private static String shown(String name, @Nullable Double stress, @Nullable Double cycles) {
        Answer answer = Answer.of(fitted(name), new CurveQuery(stress, cycles, null));
        Contracts.valid("answer", new String(Json.write(answer), UTF_8));
        return ReportText.section(AnswerView.of(fitted(name).report(), answer, Medium.TERMINAL))
                .replaceAll("\\s+", " ");
    }

    /** From R: lm, then qt and pt with ncp, and uniroot. */
    @Test
    void aLinesAnswersAreThoseOfTheNoncentralT() {
        Answer.ModelAnswer found = ask("shear", 3.0, 2e5);

        assertThat(found.life().median()).isCloseTo(1277914.67, withinPercentage(1e-4));
        assertThat(found.life().characteristic()).isCloseTo(24044.2384, withinPercentage(1e-4));
        assertThat(found.strength().characteristic()).isCloseTo(2.16202568, withinPercentage(1e-4));
        assertThat(found.strength().medianLower()).isCloseTo(3.35819005, withinPercentage(1e-4));
        assertThat(found.strength().medianUpper()).isCloseTo(4.22213494, withinPercentage(1e-4));
        assertThat(found.failureProbability().estimate()).isCloseTo(0.0297669324, withinPercentage(1e-4));
        assertThat(found.failureProbability().upper()).isCloseTo(0.257204292, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"shear, 4.321", "basquin-lognormal, 401.5", "basquin-weibull, 401.5", "knee, 401.5"})
    void theThreeAnswersAgreeOnTheDesignCurve(String name, double stress) {
        double designLife = ask(name, stress, null).life().characteristic();
        Answer.ModelAnswer on = ask(name, stress, designLife);
        Answer.ModelAnswer before = ask(name, stress, designLife / 2);

        assertThat(on.strength().characteristic()).isCloseTo(stress, withinPercentage(0.01));
        assertThat(on.failureProbability().upper()).isCloseTo(1 - 0.97725, withinPercentage(0.1));
        assertThat(before.failureProbability().upper())
                .isBetween(before.failureProbability().estimate(), 0.02);
        assertThat(ask(name, on.strength().medianLower(), null).life().medianLower())
                .isCloseTo(designLife, withinPercentage(0.1));
    }

    @Test
    void aLifeBeyondThePlottedCurveIsAnswered() {
        assertThat(shown("shear", 2.6, 2e6))
                .contains("median 3,820,000 917,000 to 15,900,000", "design 61,500", "if Weibull 25,800")
                .containsPattern("Strength at 2,000,000 cycles .* design 1\\.\\d+ extrapolated")
                .containsPattern("estimate 25.\\d% .*at most 6\\d");
    }

    @Test
    void anAnswerThatMeansNothingIsReplacedByItsReason() {
        assertThat(shown("shear", 100.0, 1e15))
                .contains("design no usable bound", "below one cycle", "below half the lowest tested stress");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-3", "NaN", "Infinity", "1,204", "3d", "0x1p3", "1e31", ""})
    void aStressThatIsNoPlainPositiveNumberIsRefused(String stress) {
        assertThatThrownBy(() -> CurveQuery.parse(stress, null, null)).hasMessageContaining("The stress must be");
    }

    @Test
    void thePlotHoldsTheDesignFatigueLimit() {
        Report report = fitted("knee").report();
        double limit = report.model("knee").fit().fatigueLimit().characteristic();
        Chart plot = (Chart) Sections.view(report, Medium.PRINT).sections().stream()
                .filter(placed -> placed.area().equals("plot"))
                .flatMap(placed -> placed.section().blocks().stream())
                .filter(Chart.class::isInstance)
                .findFirst()
                .orElseThrow();

        assertThat(plot.y().low()).isPositive().isLessThan(limit);
        assertThat(plot.series()).extracting(ChartSeries::name).contains("design fatigue limit");
    }

    @Test
    void theListMarksAMissedRequirement() throws IOException {
        for (double cycles : new double[] {100, 1e6}) {
            Report report = ExportsTest.report(
                    SampleTables.SHEAR,
                    "{\"models\": [\"basquin-lognormal\"], \"requirement\": {\"stress\": 4, \"cycles\": " + cycles
                            + "}}");

            assertThat(Outline.read(Json.write(report)).summary().requirementMissed())
                    .isEqualTo(cycles > 100);
        }
    }
}
