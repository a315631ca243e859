package io.snstream.statistics.duplex;

import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.statistics.Models;
import io.snstream.statistics.TestData;
import io.snstream.statistics.curve.Distribution;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DuplexTest {
    private static final JsonNode REFERENCE = TestData.reference("duplex");
    private static final JsonNode PAPER = REFERENCE.get("paolino");

    /** The paper's parameters, on a scale that is centred at a stress of 1. */
    private static double[] paper() {
        List<String> names = List.of(
                "aSurface",
                "bSurface",
                "sigmaSurface",
                "aInternal",
                "bInternal",
                "sigmaInternal",
                "muTransition",
                "sigmaTransition",
                "muLimit",
                "sigmaLimit");
        return names.stream()
                .mapToDouble(name -> name.startsWith("sigma")
                        ? Math.log(PAPER.at("/parameters/" + name).asDouble())
                        : PAPER.at("/parameters/" + name).asDouble())
                .toArray();
    }

    private static List<Specimen> table() {
        return new ArrayList<>(TestData.table("simulated-duplex"));
    }

    private static FitOutcome fit(List<Specimen> tests) {
        return Models.duplex().fit(Specimens.of(tests));
    }

    private static Specimen unexamined(Specimen test) {
        return new Specimen(test.stress(), test.cycles(), test.failed());
    }

    @Test
    void thePapersParametersGiveItsTransitionLifeAndStrength() {
        double logLife = FittedTransition.MEDIAN_LIFE.formula().value(paper(), Rows.of(0, 0));
        Distribution distribution = TwoBranches.WITH_LIMIT.distribution(null);

        assertThat(Math.pow(10, logLife)).isCloseTo(1.075e7, within(0.0005e7));
        assertThat(Math.pow(10, distribution.strength(logLife, 0.5, 0.1).of(paper())))
                .isCloseTo(659, within(0.5));
        assertThat(PAPER.get("transition")).isNotEmpty().allSatisfy(row -> {
            double probability = row.get("probability").asDouble();
            assertThat(FittedTransition.logLife(paper(), probability))
                    .isCloseTo(row.get("logLife").asDouble(), within(1e-6));
            assertThat(distribution.strength(logLife, 1 - probability, 0.1).of(paper()))
                    .isCloseTo(row.get("logStrength").asDouble(), within(1e-6));
        });
    }

    @Test
    void thePapersQuantileCurvesHaveTheirPlateauAndInfiniteLives() {
        assertThat(PAPER.get("quantileCurves")).isNotEmpty().allSatisfy(row -> {
            double logLife = TwoBranches.WITH_LIMIT
                    .distribution(null)
                    .life(
                            Math.log10(row.get("stress").asDouble()),
                            1 - row.get("probability").asDouble(),
                            7)
                    .of(paper());

            assertThat(logLife).isCloseTo(row.get("logLife").asDouble(Double.POSITIVE_INFINITY), within(1e-6));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"duplex-simulated", "duplex-simulated-no-origin", "duplex-simulated-separated"})
    void theFitAndItsRegionsAreTheIndependentlyComputedOnes(String table) {
        JsonNode expected = REFERENCE.get(table);

        Fit fit = TestData.fit("duplex", TestData.specimens(table));

        assertThat(fit.logLikelihood()).isCloseTo(expected.get("logLikelihood").asDouble(), within(1e-4));
        assertThat(fit.parameters(0.95))
                .hasSize(10)
                .allSatisfy((name, value) -> assertClose(
                        value.value(), expected.at("/parameters/" + name).asDouble(), 1e-4));
        assertRegion(fit.transition().orElseThrow().life().median(0.95), expected.get("life"), 0.002);
        assertRegion(fit.transition().orElseThrow().strength().median(0.95), expected.get("strength"), 5e-5);
        assertThat(fit.atBoundary()).isEqualTo(table.endsWith("separated") ? List.of("sigmaTransition") : List.of());
    }

    @Test
    void aProfileRisesToOneAtTheEstimateAndCrossesTheCriticalShareAtTheRegionsEnds() {
        Transition transition = fit(table()).orElseThrow().transition().orElseThrow();

        for (Transition.Variable variable : List.of(transition.life(), transition.strength())) {
            Estimate region = variable.median(0.95);
            Map<Double, Double> profile = variable.profile(0.95).stream()
                    .collect(Collectors.toMap(
                            Transition.ProfilePoint::value, Transition.ProfilePoint::relativeLikelihood));

            assertClose(variable.quantile(0.5), region.value(), 1e-7);
            assertThat(profile).hasSize(25).containsEntry(region.value(), 1.0);
            assertClose(profile.get(region.lower()), Math.exp(-3.841459 / 2), 1e-6);
            assertThat(profile)
                    .allSatisfy((value, share) ->
                            assertThat(share > 0.1464).isEqualTo(value >= region.lower() && value <= region.upper()));
        }
    }

    @Test
    void failuresOfUnknownOriginArePutOnTheBranchTheyCameFrom() {
        Fit fit = fit(table().stream().map(DuplexTest::unexamined).toList()).orElseThrow();
        Transition transition = fit.transition().orElseThrow();

        assertThat(table().stream()
                        .filter(Specimen::failed)
                        .filter(test -> transition.internalProbability(test.stress(), test.cycles()) > 0.5
                                != (test.origin() == Origin.INTERNAL)))
                .hasSizeLessThanOrEqualTo(2);
        assertThat(fit.notes()).singleElement().asString().contains("inferred from the lives");
    }

    @Test
    void withoutEvidenceOfALimitItsTwoParametersAreLeftOut() {
        Fit fit = fit(table().stream().filter(test -> test.stress() > 540).toList())
                .orElseThrow();

        assertThat(fit.parameters(0.95)).hasSize(8).doesNotContainKey("muLimit");
        assertThat(fit.fatigueLimit()).isEmpty();
        assertThat(fit.life(300, 0.5)).isFinite();
        assertThat(fit.notes()).singleElement().asString().contains("left out");
    }

    @Test
    void oneBranchIsRefusedWithTheTestThatWouldHelp() {
        assertThat(fit(table().stream()
                        .filter(test -> test.origin() == Origin.SURFACE)
                        .toList()))
                .asString()
                .contains("INSUFFICIENT_DATA", "lower stress");
        assertThat(fit(table().stream()
                        .filter(test -> test.origin() != Origin.SURFACE)
                        .toList()))
                .asString()
                .contains("INSUFFICIENT_DATA", "higher stress");
        assertThat(fit(TestData.table("plain"))).asString().contains("NOT_IDENTIFIABLE", "fracture surfaces");
    }

    private static void assertRegion(Estimate actual, JsonNode expected, double decades) {
        Estimate log = actual.map(Math::log10);
        assertThat(new double[] {log.value(), log.lower(), log.upper()})
                .containsExactly(
                        Stream.of("estimate", "lower", "upper")
                                .mapToDouble(key -> Math.log10(expected.get(key).asDouble()))
                                .toArray(),
                        within(decades));
    }
}
