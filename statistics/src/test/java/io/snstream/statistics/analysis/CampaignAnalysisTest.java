package io.snstream.statistics.analysis;

import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snstream.statistics.TestData;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CampaignAnalysisTest {
    private static CampaignAnalysis analyse(Specimens tests, String... models) {
        return CampaignAnalysis.of(tests, AnalysisOptions.DEFAULTS.withModels(List.of(models)));
    }

    private static List<String> codes(CampaignAnalysis analysis) {
        return analysis.warnings().stream().map(AnalysisWarning::code).toList();
    }

    @Test
    void oneCallGivesThePapersLineTheOtherModelsAndTheirRanking() {
        CampaignAnalysis analysis =
                CampaignAnalysis.of(TestData.specimens("interlaminar-shear"), AnalysisOptions.DEFAULTS);

        assertClose(
                analysis.headline()
                        .orElseThrow()
                        .fit()
                        .parameters(0.95)
                        .get("slope")
                        .value(),
                -7.648,
                1e-4);
        assertThat(analysis.unfitted()).containsKey("knee");
        assertThat(analysis.models().size() + analysis.unfitted().size())
                .isEqualTo(AnalysisOptions.DEFAULTS.models().size());
        assertThat(analysis.ranking())
                .extracting(ModelRank::aicOverBest)
                .hasSize(analysis.models().size())
                .startsWith(0.0)
                .isSorted();
    }

    @Test
    void runoutsThatSuggestALimitBringAHintAndABendAloneDoesNot() {
        assertThat(analyse(SimulatedCampaigns.steel(1), "knee").warnings())
                .anyMatch(warning -> warning.code().equals("fatigue-limit-suggested")
                        && warning.message().contains("knee"));
        assertThat(codes(analyse(SimulatedCampaigns.bent(1), "stromeyer-lognormal")))
                .doesNotContain("fatigue-limit-suggested");
    }

    @Test
    void pylifesDemoIsOfferedAModelWithALimit() {
        assertThat(analyse(TestData.specimens("pylife-demo"), "knee").warnings())
                .anyMatch(warning -> warning.code().equals("fatigue-limit-suggested")
                        && warning.message().contains("6.4"));
    }

    @Test
    void duplexIsRankedByItsLivesAlone() {
        Specimens tests = TestData.specimens("simulated-duplex");
        CampaignAnalysis analysis = analyse(tests, "duplex");
        ModelAnalysis duplex = analysis.models().get("duplex");
        Fit fit = duplex.fit();
        double ofLives = tests.failures().list().stream()
                        .mapToDouble(test -> fit.logDensity(test.stress(), test.cycles()))
                        .sum()
                + tests.runouts().list().stream()
                        .mapToDouble(test -> Math.log1p(-fit.failureProbability(test.stress(), test.cycles())))
                        .sum();

        assertClose(duplex.aicOfLives(), 2 * fit.parameterCount() - 2 * ofLives, 1e-9);
        assertThat(duplex.aicOfLives()).isLessThan(fit.aic());
        assertClose(
                analysis.ranking().get(1).aicOverBest(),
                analysis.headline().orElseThrow().fit().aic() - duplex.aicOfLives(),
                1e-6);
    }

    @Test
    void aSmoothBendIsNotTwoFailureModes() {
        Random random = new Random(1);
        Specimens bend = Specimens.of(IntStream.range(0, 60)
                .mapToObj(i -> 200 + 20.0 * (i % 15))
                .map(stress -> Specimen.failure(
                        stress,
                        Math.pow(
                                10,
                                5
                                        - (stress < 330 ? 12 : 2) * Math.log10(stress / 330)
                                        + (stress < 330 ? 0.2 : 0.04) * random.nextGaussian())))
                .toList());

        assertThat(analyse(bend, "duplex").unfitted().get("duplex").reason()).contains("smooth bend");
    }

    @Test
    void twoOriginsAreWarnedOfOnlyWhereTheyShareStresses() {
        Specimens line = SimulatedCampaigns.line(1, -8, 0.25, 16);
        Function<Predicate<Specimen>, Specimens> marked = internal -> Specimens.of(line.failures().list().stream()
                .map(test -> Specimen.failure(
                        test.stress(), test.cycles(), internal.test(test) ? Origin.INTERNAL : Origin.SURFACE))
                .toList());

        assertThat(codes(analyse(marked.apply(test -> test.cycles() > 1e6 * Math.pow(test.stress() / 260, -8)))))
                .contains("origins-pooled");
        assertThat(codes(analyse(marked.apply(test -> test.stress() < 320)))).doesNotContain("origins-pooled");
    }

    @Test
    void aKneeTakesFailuresAndRunoutsThatOverlapWithoutSharingALevel() {
        Specimens tests = SimulatedCampaigns.line(1, -8, 0.2, 12)
                .with(Specimen.runout(265, 2e7))
                .with(Specimen.runout(255, 2e7))
                .with(Specimen.runout(245, 2e7));

        assertThat(analyse(tests, "knee").models()).containsKey("knee");
    }

    @Test
    void meanStressParametersFollowTheirFormulas() {
        assertClose(MeanStress.smithWatsonTopper(100, -1), 100, 1e-12);
        assertClose(MeanStress.smithWatsonTopper(100, 0.5), Math.sqrt(400 * 100), 1e-12);
        assertClose(MeanStress.smithWatsonTopper(100, 0, 0.002), 200 * 0.002, 1e-12);
        assertClose(MeanStress.walker(100, 0, 0.75), Math.pow(200, 0.25) * Math.pow(100, 0.75), 1e-12);
        assertThatThrownBy(() -> MeanStress.walker(100, 10, 0.5)).hasMessageContaining("below 1");
    }
}
