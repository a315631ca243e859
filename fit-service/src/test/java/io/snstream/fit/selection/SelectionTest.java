package io.snstream.fit.selection;

import static io.snstream.fit.Logs.report;
import static io.snstream.fit.Logs.result;
import static io.snstream.fit.Logs.settings;
import static io.snstream.fit.Logs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snstream.fit.Logs;
import io.snstream.fit.campaign.Campaign;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Counts;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.SpecimenEntry;
import io.snstream.statistics.specimen.Strengths;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static SpecimenEntry last(Report report) {
        return report.specimens().get(report.specimens().size() - 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'unit':'MPa'|'unit':'ksi'|689.4757293",
                "'unit':'Mpa'|'unit':'kgf/mm²'|980.665",
                "'unit':'%'|'unit':'microstrain'|0.01",
                "'measure':'amplitude'|'measure':'range'|50",
                "'measure':'amplitude','rRatio':0.1|'measure':'maximum'|45",
                "'measure':'range','rRatio':10|'measure':'maximum'|90",
                "'measure':'maximum','rRatio':-1,'unit':'MPa'|'measure':'range','unit':'GPa'|50000"
            })
    void aConvertibleStressIsConvertedToTheCommonest(String usual, String odd, double expected) {
        Report report =
                report(result("A 1 1 failure", usual), result("B 1 1 failure", usual), result("C 100 1 failure", odd));

        assertThat(last(report).result().stress()).isCloseTo(expected, withinPercentage(1e-7));
        assertThat(last(report).stated().stress()).isEqualTo(100);
        assertThat(warnings(report)).contains("stress-converted");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'unit':'MPa'|'unit':'kN'|cannot be converted",
                "'measure':'amplitude'|'measure':'maximum'|takes an R ratio",
                "'rRatio':0.1|'rRatio':0.16|R ratio is 0.16"
            })
    void anyOtherIsExcludedWithTheReason(String usual, String odd, String reason) {
        Report report =
                report(result("A 1 1 failure", usual), result("B 1 1 failure", usual), result("C 100 1 failure", odd));

        assertThat(last(report).excludedBecause()).contains(reason);
        assertThat(report.counts()).isEqualTo(new Counts(2, 0, 0, 0, 1, 1));
        assertThat(warnings(report)).contains("specimens-excluded");
    }

    @Test
    void aResultWithoutAUnitIsGuessedAtOnlyWhereAllOthersAgree() {
        LogRecord silent = result("C 100 1 failure");
        LogRecord metric = result("A 1 1 failure", "'unit':'MPa'");
        LogRecord imperial = result("B 1 1 failure", "'unit':'ksi'");

        assertThat(warnings(report(metric, silent))).containsExactly("unit-assumed");
        assertThat(last(report(metric, imperial, silent)).excludedBecause()).contains("states no unit");
        assertThat(last(report(metric, imperial, silent, settings("'unit':'ksi'")))
                        .excludedBecause())
                .isNull();
    }

    @Test
    void aTieBetweenRatiosDoesNotDependOnTheOrderAndTheSettingDecidesIt() {
        LogRecord tension = result("A 1 1 failure", "'rRatio':0.1");
        LogRecord reversed = result("B 1 1 failure", "'rRatio':-1");

        assertThat(report(tension, reversed).conditions())
                .isEqualTo(report(reversed, tension).conditions());
        assertThat(report(reversed, tension, settings("'rRatio':0.15")).specimens())
                .extracting(entry -> entry.excludedBecause() == null)
                .containsExactly(false, true);
    }

    @Test
    void aStaticStrengthIsAPeakAlsoInACampaignOfAmplitudes() {
        assertThat(last(report(
                                result("A 1 1 failure", "'measure':'amplitude','rRatio':0.1"),
                                result("B 1000 1 static")))
                        .result()
                        .stress())
                .isEqualTo(450);
    }

    @ParameterizedTest
    @CsvSource({
        "swt, maximum, 0.5, 400, 200",
        "swt, amplitude, -1, 300, 300",
        "swt, maximum, -3, 300, 141.421356",
        "walker, range, 0, 320, 160",
        "energy, range, 0.5, 7, 7"
    })
    void aDamageParameterPutsTestsAtSeveralRatiosOnOneCurve(
            String parameter, String measure, double ratio, double stress, double expected) {
        Selection selection = Selection.of(Campaign.fold(
                "c",
                List.of(
                        Logs.settings(
                                "'damageParameter':'" + parameter + "','measure':'" + measure + "','walkerExponent':1"),
                        Logs.result("A " + stress + " 1e5 failure", "'rRatio':" + ratio),
                        Logs.result("B 100 1e6 failure", "'rRatio':0.1"),
                        Logs.result("C 100 1e6 failure", "'rRatio':0.1"))));

        assertThat(selection.fitted()).hasSize(3);
        assertThat(selection.fitted().get(0).stress()).isCloseTo(expected, within(1e-6));
        assertThat(selection.conditions().rRatio()).isNull();
    }

    @Test
    void aResultWithoutWhatTheDamageParameterNeedsIsExcludedWithTheCause() {
        Selection selection = Selection.of(Campaign.fold(
                "c",
                List.of(
                        Logs.settings("'damageParameter':'swt','measure':'amplitude'"),
                        Logs.result("A 200 1e5 failure", "'rRatio':0,'strain':0.004"),
                        Logs.result("B 200 1e5 failure", "'rRatio':0"),
                        Logs.result("C 200 1e5 failure", "'strain':0.004"),
                        Logs.result("D 200 1e5 failure", "'rRatio':10,'strain':0.004"))));

        assertThat(selection.fitted())
                .singleElement()
                .extracting(Result::stress)
                .isEqualTo(1.6);
        assertThat(selection.entries().subList(1, 4))
                .extracting(SpecimenEntry::excludedBecause)
                .satisfiesExactly(
                        cause -> assertThat(cause).contains("its strain"),
                        cause -> assertThat(cause).contains("R ratio"),
                        cause -> assertThat(cause).contains("no tension"));
    }

    @Test
    void staticAndResidualStrengthsAreBroughtToTheCampaignsMeasure() {
        Strengths strengths = Selection.of(Campaign.fold(
                        "c",
                        List.of(
                                Logs.result(
                                        "A 100 1e6 runout", "'rRatio':0,'measure':'amplitude','residualStrength':500"),
                                Logs.result("T 700 1 static"))))
                .strengths();

        assertThat(strengths.statics()).containsExactly(350.0);
        assertThat(strengths.residuals()).containsExactly(new Strengths.Residual(100, 1e6, 250));
    }

    @Test
    void historiesThatWouldOutgrowAReportAreLeftOutWithAWarning() {
        List<LogRecord> log = IntStream.range(0, 200 * 150)
                .mapToObj(i -> Logs.result("S".repeat(50) + i % 200 + " 300 " + (i + 1) + " failure"))
                .toList();

        Report few = Logs.report(
                IntStream.range(0, 150).mapToObj(i -> log.get(200 * i)).toList());
        Report many = Logs.report(log);

        assertThat(few.specimens().get(0).history())
                .hasSize(100)
                .endsWith(few.specimens().get(0).result());
        assertThat(many.specimens()).hasSize(200).allMatch(entry -> entry.history() == null);
        assertThat(Logs.warnings(many)).contains("histories-omitted");
    }
}
