package io.snstream.fit.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.fit.Logs;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Sufficiency;
import io.snstream.schemas.report.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VerdictTest {

    private static final String LINES = "'models': ['basquin-lognormal'], ";
    private static final LogRecord THIRTEENTH = Logs.result("X 400 2e4 failure");

    private static Sufficiency of(String settings, LogRecord... more) {
        List<LogRecord> log = new ArrayList<>(Logs.awkward("plain", more));
        log.add(Logs.settings(LINES + settings));
        return Logs.report(log).sufficiency();
    }

    private static List<String> unmet(Sufficiency sufficiency) {
        return sufficiency.criteria().stream()
                .filter(criterion -> !criterion.met())
                .map(Sufficiency.Criterion::name)
                .toList();
    }

    @Test
    void theAdviceNamesTheTestThatThenIsEnough() {
        Sufficiency before = of("'unit': 'MPa', 'frequency': 10");

        assertThat(before.summary()).isEqualTo("Not yet: about 1 more specimen, the next at 400 MPa.");
        assertThat(unmet(before)).containsExactly("precision");
        assertThat(before.expectedHours()).isCloseTo(before.expectedCycles() / 36_000, within(1e-6));
        assertThat(before.outlook())
                .extracting(Sufficiency.Outlook::characteristic)
                .hasSize(4)
                .isSorted();
        assertThat(of("'unit': 'MPa'", THIRTEENTH).enough()).isTrue();
    }

    @Test
    void progressChangesTheAdviceAndNeverTheVerdict() {
        Sufficiency running = of("'precision': 1.5", Logs.result("X 400 1e3 running"));

        assertThat(running.criteria()).isEqualTo(of("'precision': 1.5").criteria());
        assertThat(running.summary()).isEqualTo("Not yet: the specimen now running should be enough.");
        assertThat(of("'precision': 1.5", THIRTEENTH, Logs.result("Y 330 1e12 running"))
                        .enough())
                .isTrue();
    }

    @Test
    void aRequirementIsJudgedOnceOnTheFirstSpecimensThatSuffice() {
        String required = "'requirement': {'stress': 330, 'cycles': %s}";
        double life = of(required.formatted(1), THIRTEENTH).requirement().characteristic();
        List<LogRecord> log = Logs.awkward(
                "plain",
                THIRTEENTH,
                Logs.result("Y 400 4e3 failure"),
                Logs.settings(LINES + required.formatted(0.99 * life)));
        Report later = Logs.report(log);

        assertThat(of(required.formatted(1)).requirement().provisional()).isTrue();
        assertThat(later.sufficiency().requirement())
                .extracting("met", "provisional", "characteristic", "contradicted")
                .containsExactly(true, false, life, true);
        assertThat(later.sufficiency().requirement().specimens()).hasSize(13).endsWith("X");
        assertThat(Logs.warnings(later)).contains("requirement-contradicted");
        assertThat(of(required.formatted(1.01 * life), THIRTEENTH).summary()).endsWith("the requirement is missed.");
        assertThat(of(required.formatted(1), Logs.result("X 400 2e4 failure", "'inferred': true"))
                        .requirement()
                        .provisional())
                .isTrue();
    }

    @Test
    void aRequirementFarBelowTheTestsWidensTheRange() {
        assertThat(unmet(of("'requirement': {'stress': 200, 'cycles': 1}", THIRTEENTH)))
                .containsExactly("precision");
    }

    @Test
    void aBentCurveIsEnoughOnlyOnceItsHeadlineIsChosen() {
        LogRecord[] bend = IntStream.range(0, 12)
                .mapToObj(i -> Logs.result("B" + i + " 250 " + (i + 5) + "e8 failure"))
                .toArray(LogRecord[]::new);
        Sufficiency chosen = of("'headlineChosen': true", bend);

        assertThat(unmet(of("'headlineChosen': false", bend))).containsExactly("model");
        assertThat(chosen.enough()).isTrue();
        assertThat(chosen.warnings()).extracting(Warning::code).contains("lack-of-fit");
    }

    @Test
    void aHeadlineWithoutAFitIsNeverEnough() {
        Sufficiency sufficiency = of("'headline': 'knee', 'headlineChosen': true", THIRTEENTH);

        assertThat(unmet(sufficiency)).containsExactly("model");
        assertThat(sufficiency.specimensToGo()).isNull();
        assertThat(sufficiency.summary()).startsWith("Not yet: a knee needs");
    }

    @Test
    void aFixedSlopeWaivesTheLevelsAndTheSpan() {
        List<LogRecord> log = Logs.awkward("one-failing-level", Logs.settings(LINES + "'fixedSlope': -8"));

        assertThat(unmet(Logs.report(log).sufficiency())).contains("failures").doesNotContain("levels", "span");
    }

    @Test
    void aTargetForTheLimitSendsTheNextTestsToIt() {
        Report report = Logs.report(Logs.simulated(
                "limit", Logs.settings(LINES + "'headline': 'knee', 'headlineChosen': true, 'limitWidth': 1.02")));
        Interval limit = report.model("knee").fit().fatigueLimit().median();
        Sufficiency sufficiency = report.sufficiency();

        assertThat(unmet(sufficiency)).containsExactly("limitWidth");
        assertThat(sufficiency.narrowing().get(0).width()).isCloseTo(limit.upper() / limit.lower(), within(1e-6));
        assertThat(sufficiency.nextStress()).isBetween(0.95 * limit.lower(), 1.05 * limit.upper());
        assertThat(sufficiency.specimensToGo()).isGreaterThan(6);
    }

    @Test
    void anEmptyCampaignIsToldItsSizeAndGivenARangeItsFirstStress() {
        assertThat(Logs.report(Logs.settings("'purpose': 'design'"))
                        .sufficiency()
                        .summary())
                .isEqualTo("Not yet: about 12 more specimens.");
        assertThat(Logs.report(Logs.settings("'range': [260, 400]"))
                        .sufficiency()
                        .nextStress())
                .isEqualTo(400);
    }
}
