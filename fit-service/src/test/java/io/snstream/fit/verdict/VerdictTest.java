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
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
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
    void replicationIsWaivedWithItsFigureUnlessItIsEnforced() {
        Function<String, Sufficiency> spread = settings -> simulated(20, i -> 260.0 + 8 * i, -8, 0.2, settings);
        Sufficiency waived = spread.apply("'precision': 1.5");
        Sufficiency enforced = spread.apply("'enforceReplication': true");

        assertThat(waived.enough()).isTrue();
        assertThat(waived.criteria().get(1))
                .extracting("name", "value", "met")
                .containsExactly("replication", 0.0, true);
        assertThat(waived.criteria().get(1).waivedBecause()).contains("E739");
        assertThat(unmet(enforced)).containsExactly("replication");
        assertThat(enforced.specimensToGo()).isEqualTo(20);
    }

    @Test
    void thereIsNeverEnoughWhileTheDesignCurveIsUnusableAndSuchACurveMeetsNoRequirement() {
        Sufficiency scattered =
                simulated(40, i -> 260.0 + 45 * (i % 4), -16, 1.4, "'requirement': {'stress': 260, 'cycles': 1}");

        assertThat(unmet(scattered)).containsExactly("model");
        assertThat(scattered.summary()).startsWith("Not yet: the design curve has no usable bound");
        assertThat(scattered.requirement().characteristic()).isGreaterThan(1);
        assertThat(scattered.requirement())
                .extracting("usable", "met", "provisional")
                .containsExactly(false, false, true);
    }

    @Test
    void aFlatLineIsAdvisedToWidenItsRangeWithACountAndItsRange() {
        Sufficiency flat = simulated(11, i -> 235.0 + 5 * i, -1.5, 0.02, "'precision': 1.5");

        assertThat(flat.summary()).startsWith("Not yet: about").doesNotContain("no plan");
        assertThat(flat.nextStress()).isLessThan(235);
        assertThat(flat.specimensToGo())
                .isBetween(
                        flat.specimensToGoRange().get(0),
                        flat.specimensToGoRange().get(1));
    }

    @Test
    void noTestIsAdvisedAboveTheStaticStrength() {
        IntToDoubleFunction narrow = i -> 260.0 + 10 * (i % 3);

        assertThat(simulated(6, narrow, -8, 0.1, "'runout': 2e6").nextStress()).isGreaterThan(310);
        assertThat(simulated(6, narrow, -8, 0.1, "'runout': 2e6, 'staticStrength': 310")
                        .nextStress())
                .isBetween(280.0, 310.0);
    }

    /** Failures on a line with a million cycles at 260. */
    private static Sufficiency simulated(
            int count, IntToDoubleFunction stress, double slope, double sigma, String settings) {
        Random random = new Random(1);
        List<LogRecord> log = new ArrayList<>(List.of(Logs.settings(LINES + settings)));
        for (int i = 0; i < count; i++) {
            double at = stress.applyAsDouble(i);
            log.add(Logs.result("S" + i + " " + at + " "
                    + 1e6 * Math.pow(at / 260, slope) * Math.pow(10, sigma * random.nextGaussian()) + " failure"));
        }
        return Logs.report(log).sufficiency();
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
