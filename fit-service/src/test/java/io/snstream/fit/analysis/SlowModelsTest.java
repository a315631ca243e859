package io.snstream.fit.analysis;

import static io.snstream.fit.Logs.report;
import static io.snstream.fit.Logs.result;
import static io.snstream.fit.Logs.settings;
import static io.snstream.fit.Logs.simulated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.fit.Logs;
import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.FitRecipes;
import io.snstream.schemas.report.Method;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.QuantileCurve;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import io.snstream.schemas.report.Strength;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlowModelsTest {
    private final Analysis live = new Analysis((model, time) -> {});

    private Report settle(List<LogRecord> log) {
        CampaignState state = Campaign.fold("c", log);
        live.update(state);
        for (Optional<SlowJob> job = live.claimSlowJob(Long.MAX_VALUE);
                job.isPresent();
                job = live.claimSlowJob(Long.MAX_VALUE)) {
            job.get().work().run();
        }
        return live.update(state);
    }

    @Test
    void aSlowModelIsPendingAtFirstAndKeepsItsLastFitThroughANewResult() {
        assertThat(live.update(Campaign.fold("c", simulated("limit")))
                        .model("knee")
                        .status())
                .isEqualTo(Status.PENDING);
        ModelEntry settled = settle(simulated("limit")).model("knee");

        Report next = live.update(Campaign.fold("c", simulated("limit", result("X 400 1e5 failure"))));

        assertThat(settled.status()).isEqualTo(Status.FITTED);
        assertThat(next.model("knee")).isEqualTo(settled);
        assertThat(next.model("basquin-lognormal").version()).isEqualTo(settled.version() + 1);
        assertThat(next.complete()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'survival':0.999", "'unit':'ksi'", "'headline':'knee'"})
    void aFitForOtherSettingsIsNotShown(String change) {
        settle(simulated("limit"));

        Report next = live.update(Campaign.fold("c", simulated("limit", settings(change))));

        assertThat(next.model("knee").status()).isEqualTo(Status.PENDING);
        assertThat(next.convergence()).isEmpty();
    }

    @Test
    void onlyTheHeadlineIsCalibratedAndAllElseIsMarkedApproximate() {
        Report report = report(simulated("limit", settings("'headline':'knee','at':[400]")));

        assertThat(report.model("knee").fit())
                .extracting(ModelFit::method, ModelFit::approximate)
                .containsExactly(Method.BOOTSTRAP_LIKELIHOOD_RATIO, false);
        assertThat(report.model("random-fatigue-limit").fit())
                .extracting(ModelFit::method, ModelFit::approximate)
                .containsExactly(Method.LIKELIHOOD_RATIO, true);
        assertThat(report.convergence()).isNotEmpty().allMatch(ConvergencePoint::approximate);
    }

    @Test
    void anOriginThatArrivesLaterRefitsTheDuplexModel() {
        LogRecord only = settings("'models':['duplex'],'at':[600]");
        Report before = settle(simulated("duplex", only));
        Result first = before.specimens().get(17).result();

        Report after = settle(simulated(
                "duplex",
                only,
                result(
                        first.specimen() + " " + first.stress() + " " + first.cycles() + " failure",
                        "'origin':'internal'")));

        assertThat(after.model("duplex").fit().logLikelihood())
                .isLessThan(before.model("duplex").fit().logLikelihood());
        assertThat(after.model("duplex").fit().transition().origins())
                .hasSize(before.counts().failures() - 1)
                .noneMatch(origin -> origin.specimen().equals(first.specimen()));
    }

    @Test
    void quantileCurvesAreGivenAtTheProbabilitiesAskedForAndAgreeWithTheCurve() {
        ModelFit knee = report(
                        simulated("limit", settings("'models':['knee'],'at':[250,400],'probabilities':[0.02275,0.5]")))
                .model("knee")
                .fit();

        assertThat(knee.quantileCurves().get(0).points())
                .extracting(QuantileCurve.Point::cycles)
                .containsExactly(Double.POSITIVE_INFINITY, knee.curve().get(1).quantile());
        assertThat(knee.quantileCurves().get(1).strengths())
                .extracting(QuantileCurve.Point::stress)
                .isEqualTo(knee.strengths().stream().map(Strength::median).toList());
    }

    @Test
    void aStaircaseIsReadInTheOrderOfFirstFinishing() {
        FitRecipes.StaircaseEstimate staircase = report(
                        result("A 320 1 running"),
                        result("B 300 1e6 failure"),
                        result("C 280 1e7 runout"),
                        result("D 300 1e7 runout"),
                        result("A 320 2e6 failure"),
                        result("E 300 3e6 failure"),
                        result("F 280 1e7 runout"),
                        result("B 300 2e6 failure"))
                .classical()
                .staircase()
                .numbers();

        assertThat(staircase.specimens()).containsExactly("B", "C", "D", "A", "E", "F");
        assertThat(staircase.strength()).isCloseTo(920 / 3.0 - 10, within(1e-6));
    }

    @Test
    void aCurvedCompositeGetsTheRankingAndThePitfallsAsWarnings() {
        Report report = report(simulated(
                "composite",
                settings(
                        "'models':['semilog-lognormal','weibull-curve-weibull'],'includeStatic':true,'lives':[1e12]")));

        assertThat(report.diagnostics().ranking().get(0).model()).isEqualTo("weibull-curve-weibull");
        assertThat(Logs.warnings(report))
                .contains("better-model")
                .doesNotContain("static-tests-turn-line", "semilog-reaches-zero");
        assertThat(report.model("semilog-lognormal").fit().notes())
                .anyMatch(note -> note.contains("falls to zero stress"));
        assertThat(Logs.warnings(report(simulated(
                        "composite",
                        settings("'headline':'semilog-lognormal','models':['semilog-lognormal'],'lives':[1e12]")))))
                .contains("semilog-reaches-zero");
        assertThat(Logs.warnings(
                        report(Logs.awkward("plain", result("T 500 1 static"), settings("'includeStatic':true")))))
                .contains("static-tests-turn-line");
        assertThat(report.levels()).hasSize(8);
        assertThat(report.warnings())
                .filteredOn(warning -> warning.code().equals("better-model"))
                .singleElement()
                .asString()
                .contains("weibull-curve-weibull");
        assertThat(Logs.warnings(report(
                        simulated("composite", settings("'models':['basquin-lognormal'],'staticStrength':2000")))))
                .contains("static-strength-missed");
    }

    @Test
    void recipesAndConvergenceAreHeldToTheSameRulesAsTheModels() {
        Report rising = report(Logs.awkward("life-rises-with-stress"));
        Report plain = report(Logs.awkward("plain"));

        assertThat(rising.classical().predictionLimit().unusableBecause()).startsWith("No usable bound");
        assertThat(rising.classical()
                        .sutherlandVeers()
                        .numbers()
                        .withoutStatic()
                        .curve())
                .isNotEmpty()
                .noneMatch(point -> point.usable());
        assertThat(rising.convergence().get(rising.convergence().size() - 1).lives())
                .noneMatch(life -> life.usable());
        assertThat(plain.classical().parallelLines().usable()).isTrue();
        assertThat(plain.classical().toleranceFactors().numbers().factors()).allMatch(point -> point.usable());
    }

    @Test
    void aRigWhoseLivesAreShortIsFoundOut() {
        List<LogRecord> log = IntStream.range(0, 16)
                .mapToObj(i -> result(
                        i + " " + (200 + 100 * (i % 4)) + " "
                                + 1e18 * (i < 8 ? 1 : 0.4) * (1 + 0.1 * (i % 3)) / Math.pow(200 + 100 * (i % 4), 5)
                                + " failure",
                        "'rig':'" + (i < 8 ? "A" : "B") + "'"))
                .toList();

        Report report = report(log);

        assertThat(Logs.warnings(report)).contains("rigs-differ");
        assertThat(report.diagnostics().checks().rigs().get(1).meanResidual())
                .isCloseTo(Math.log10(0.4) / 2, within(0.01));
    }
}
