package io.snstream.fit.analysis;

import static io.snstream.fit.Logs.awkward;
import static io.snstream.fit.Logs.report;
import static io.snstream.fit.Logs.result;
import static io.snstream.fit.Logs.settings;
import static io.snstream.fit.Logs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.snstream.fit.Logs;
import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import io.snstream.schemas.report.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    @Test
    void aLineThatWaitsForTheHeadlineKeepsItsVersionButNoAnswerToAnotherQuestion() {
        List<LogRecord> log = Logs.awkward("plain", Logs.settings("'survival':0.9"));
        Analysis analysis = new Analysis((model, time) -> {});
        Report before = analysis.update(Campaign.fold("c", log.subList(0, 11)));
        Report hurried = analysis.updateHeadline(Campaign.fold("c", log.subList(0, 12)));
        Report asked = analysis.updateHeadline(Campaign.fold("c", log));

        assertThat(hurried.model("basquin-lognormal"))
                .isEqualTo(Logs.report(log.subList(0, 12)).model("basquin-lognormal"));
        assertThat(hurried.model("basquin-weibull")).isEqualTo(before.model("basquin-weibull"));
        assertThat(asked.model("basquin-weibull").status()).isEqualTo(Status.PENDING);
        assertThat(analysis.update(Campaign.fold("c", log)).model("basquin-weibull"))
                .isEqualTo(Logs.report(log).model("basquin-weibull"));
    }

    private static ModelFit headline(Report report) {
        return report.model(report.settings().headline()).fit();
    }

    @Test
    void aReportThatPoolsSeveralSeriesSaysSo() {
        LogRecord peened = result("X 300 9e5 failure", "'series':'peened'");

        assertThat(warnings(report(awkward("plain", peened, result("Y 300 8e5 failure", "'series':'ground'")))))
                .contains("series-pooled");
        assertThat(warnings(report(awkward("plain", peened, result("Y 300 8e5 invalid", "'series':'ground'")))))
                .doesNotContain("series-pooled");
    }

    @Test
    void aRunningSpecimenCountsAsARunout() {
        assertThat(headline(report(awkward("plain", result("X 260 9e6 running")))))
                .isEqualTo(headline(report(awkward("plain", result("X 260 9e6 runout")))))
                .isNotEqualTo(headline(report(awkward("plain"))));
    }

    @Test
    void aStaticTestEntersOnlyWhenAskedForAndThenInTheFirstCycle() {
        LogRecord strength = result("X 1500 7 static");

        assertThat(headline(report(awkward("plain", strength))).curve())
                .isEqualTo(headline(report(awkward("plain"))).curve());
        assertThat(headline(report(awkward("plain", strength, settings("'includeStatic':true"))))
                        .curve())
                .isEqualTo(headline(report(awkward("plain", result("X 1500 1 failure"))))
                        .curve());
    }

    @Test
    void oneFailingLevelIsFittedWithAFixedSlope() {
        assertThat(report(awkward("one-failing-level"))
                        .model("basquin-lognormal")
                        .status())
                .isEqualTo(Status.INSUFFICIENT_DATA);
        assertThat(headline(report(awkward("one-failing-level", settings("'fixedSlope':-3"))))
                        .parameters()
                        .get("slope")
                        .estimate())
                .isEqualTo(-3);
    }

    @Test
    void lifeThatRisesWithStressGetsAWarningAndNoStrengths() {
        Report report = report(awkward("life-rises-with-stress"));

        assertThat(warnings(report)).containsExactly("slope-not-negative");
        assertThat(headline(report).strengths()).isEmpty();
    }

    @Test
    void fewFailuresAndAWrongLineAreWarnedOf() {
        assertThat(warnings(report(awkward("plain")))).isEmpty();
        assertThat(warnings(report(awkward("mostly-runouts")))).containsExactly("small-sample");
        assertThat(warnings(report(awkward(
                        "plain", result("X 240 1e9 runout"), result("Y 240 1e9 runout"), result("Z 240 1e9 runout")))))
                .contains("lack-of-fit");
        assertThat(warnings(report(awkward("plain", settings("'fixedSlope':-3")))))
                .containsExactly("lack-of-fit", "better-model");
    }

    @Test
    void theCurveHasExactlyTheStressesAskedFor() {
        ModelFit fit = headline(report(awkward("plain", settings("'at':[300,100],'lives':[5e5]"))));

        assertThat(fit.curve())
                .extracting(CurvePoint::stress, CurvePoint::extrapolated)
                .containsExactly(tuple(300.0, false), tuple(100.0, true));
        assertThat(fit.strengths()).extracting(Strength::cycles).containsExactly(5e5);
    }

    @Test
    void theModelsSettingSelectsEntriesAndNothingElse() {
        Report all = report(awkward("mostly-runouts", settings("")));
        Report one = report(awkward("mostly-runouts", settings("'models':['semilog-weibull']")));

        assertThat(one.models()).containsOnlyKeys("semilog-weibull");
        assertThat(one.model("basquin-lognormal")).isEqualTo(all.model("basquin-lognormal"));
        assertThat(one.warnings()).isEqualTo(all.warnings());
    }

    @Test
    void convergenceHasAtMostThirtyPointsAndEndsAtTheHeadline() {
        Random random = new Random(1);
        List<LogRecord> log = IntStream.range(0, 100)
                .mapToObj(i -> result("S" + i + " " + (200 + 50 * (i % 3)) + " "
                        + random.nextInt(1000, 2000) * Math.pow(10, 3 - i % 3) + " failure"))
                .toList();

        Report report = report(log);

        assertThat(report.convergence()).hasSize(30);
        assertThat(report.convergence().get(29).parameters())
                .isEqualTo(headline(report).parameters());
        ConvergencePoint early = report.convergence().get(2);
        assertThat(early.parameters())
                .isEqualTo(headline(report(log.subList(0, early.specimens()))).parameters());
    }

    @Test
    void aReportKeptUpToDateEqualsOneMadeFromTheWholeLog() {
        Random random = new Random(2);
        Campaign campaign = new Campaign("c");
        Analysis live = new Analysis((model, time) -> {});
        for (int i = 0; i < 80; i++) {
            int stress = 200 + 50 * random.nextInt(4);
            double cycles = Math.pow(10, 26 - 8 * Math.log10(stress) + 0.3 * random.nextGaussian());
            String outcome = List.of("failure", "failure", "failure", "runout", "running", "invalid")
                    .get(random.nextInt(6));
            campaign.apply(
                    i == 50
                            ? settings("'survival':0.9")
                            : result("S" + random.nextInt(20) + " " + stress + " " + cycles + " " + outcome),
                    i);

            assertThat(live.update(campaign.state()).model("basquin-weibull"))
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-6 * Math.abs(b), Double.class)
                    .isEqualTo(new Analysis((model, time) -> {})
                            .update(campaign.state())
                            .model("basquin-weibull"));
        }
    }

    @Test
    void whatHasNotChangedIsNotRefitted() {
        List<String> fitted = new ArrayList<>();
        Analysis live = new Analysis((model, time) -> fitted.add(model));
        live.update(Campaign.fold("c", awkward("plain")));
        assertThat(fitted).contains("basquin-lognormal");
        fitted.clear();

        live.update(Campaign.fold(
                "c", awkward("plain", result("1 400 79800 failure", "'note':'seen'"), settings("'title':'T'"))));

        assertThat(fitted).isEmpty();
    }

    @Test
    void theSlowPartKeepsItsLastResultUntilTheNextIsThere() {
        Analysis live = new Analysis((model, time) -> {});
        assertThat(live.update(Campaign.fold("c", awkward("plain"))).complete()).isFalse();
        List<SlowJob> overtaken = Stream.generate(() -> live.claimSlowJob(Long.MAX_VALUE))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        CampaignState later = Campaign.fold("c", awkward("plain", result("X 300 1e6 failure")));
        live.update(later);
        assertThat(live.claimSlowJob(Long.MAX_VALUE)).isEmpty();

        overtaken.forEach(job -> job.work().run());

        Report between = live.update(later);
        assertThat(between)
                .extracting(Report::version, Report::convergenceVersion, Report::complete)
                .containsExactly(13L, 12L, false);
        assertThat(between.convergence()).isEqualTo(report(awkward("plain")).convergence());
        assertThat(live.claimSlowJob(Long.MAX_VALUE)).isPresent();
    }
}
