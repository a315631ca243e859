package io.snstream.statistics.analysis;

import static io.snstream.statistics.TestData.DESIGN;
import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.statistics.Models;
import io.snstream.statistics.TestData;
import io.snstream.statistics.analysis.DesignValue.Defect;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCurveTest {
    private static ModelAnalysis analyse(String id, Specimens tests) {
        return TestData.fit(id, tests)
                .settled(fit -> ModelAnalysis.of(Models.descriptor(id), fit, tests, AnalysisOptions.DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bilinear-lognormal",
                "stromeyer-weibull",
                "two-term-lognormal",
                "castillo-canteli-gumbel",
                "random-fatigue-limit"
            })
    void aCurvedDesignLifeNeverRisesAndNeverOutrunsTheRuleWithoutRunouts(String id) {
        for (long seed = 1; seed <= 3; seed++) {
            Specimens tests = SimulatedCampaigns.bent(seed);
            ModelAnalysis model = analyse(id, tests);
            Fit line = TestData.fit("basquin-lognormal", tests);
            double atLowest = model.designCurve().life(230).value();

            assertThat(model.curve().stream().map(point -> -point.design().value()))
                    .isSorted();
            assertThat(model.curve())
                    .filteredOn(point -> point.stress() < 230)
                    .isNotEmpty()
                    .allSatisfy(point -> assertThat(point.design().value())
                            .isBetween(atLowest, Math.max(atLowest, line.characteristicLife(point.stress(), DESIGN))));
            assertThat(model.curve())
                    .filteredOn(point -> point.stress() >= 230)
                    .noneMatch(point -> point.design().capped());
        }
    }

    @Test
    void aBendWithoutRunoutsGivesNoDesignLimitAndSaysWhereTheRuleSetTheValue() {
        ModelAnalysis model = analyse("random-fatigue-limit", SimulatedCampaigns.bent(1));
        DesignValue life = model.designCurve().life(190);

        assertThat(model.fit().life(150, DESIGN.survival())).isInfinite();
        assertThat(model.fit().characteristicLife(150, DESIGN)).isFinite();
        assertThat(model.fit().fatigueLimit().orElseThrow().characteristic(DESIGN))
                .isZero();
        assertThat(life.capped()).isTrue();
        assertThat(model.fit().characteristicLife(190, DESIGN)).isEqualTo(life.value());
        assertClose(model.fit().characteristicStrength(life.value(), DESIGN), 190, 1e-6);
        assertThat(model.designCurve().strength(life.value()).capped()).isTrue();
        assertThat(model.notes())
                .anyMatch(note -> note.contains("extrapolation rule"))
                .anyMatch(note -> note.contains("no design limit"));
    }

    @Test
    void aSteelWhoseLowestLevelsRunOutKeepsItsDesignLimit() {
        ModelAnalysis model = analyse("knee", SimulatedCampaigns.steel(1));
        double limit = model.fit().fatigueLimit().orElseThrow().characteristic(DESIGN);

        assertThat(limit).isBetween(230.0, 290.0);
        assertThat(model.designCurve().life(0.99 * limit).value()).isInfinite();
        assertThat(model.curve())
                .allMatch(point -> point.design().usable() && !point.design().capped());
        assertThat(model.unusableBecause()).isEmpty();
    }

    @Test
    void runoutsThatWereStoppedEarlySupportNoLimit() {
        Specimens tests = SimulatedCampaigns.bent(1);
        for (int i = 0; i < 4; i++) {
            tests = tests.with(Specimen.runout(190, 1e5));
        }

        assertThat(analyse("random-fatigue-limit", tests).fit().characteristicLife(150, DESIGN))
                .isFinite();
    }

    @Test
    void aSoundLineIsUsableAndKeepsItsOwnValues() {
        ModelAnalysis model = analyse("basquin-lognormal", SimulatedCampaigns.line(1, -8, 0.25, 12));

        assertThat(model.unusableBecause()).isEmpty();
        assertThat(model.curve())
                .allMatch(point -> point.design()
                        .equals(new DesignValue(
                                model.fit().characteristicLife(point.stress(), DESIGN), false, Optional.empty())));
    }

    @Test
    void noValueIsUsableWhereTheSlopeIsNotEstablished() {
        ModelAnalysis model = analyse("basquin-lognormal", SimulatedCampaigns.line(2, -0.3, 0.3, 8));

        assertThat(model.curve())
                .allMatch(point -> point.design().defect().equals(Optional.of(Defect.SLOPE_NOT_ESTABLISHED)));
        assertThat(model.unusableBecause().orElseThrow()).contains("do not establish", "above 400", "below 260");
    }

    @Test
    void noUsableLifeOfALineIsExceededAtAHigherStress() {
        long rising = 0;
        for (long seed = 1; seed <= 60; seed++) {
            List<LifeAtStress> curve = analyse("basquin-lognormal", SimulatedCampaigns.line(seed, -3, 0.3, 6))
                    .curve();
            for (int i = 1; i < curve.size(); i++) {
                if (curve.get(i).design().value() > curve.get(i - 1).design().value()) {
                    assertThat(curve.get(i - 1).design().usable()).isFalse();
                    rising++;
                }
            }
        }

        assertThat(rising).isPositive();
    }

    @Test
    void eachMeaninglessValueHasItsCause() {
        Specimens wide = SimulatedCampaigns.line(1, -16, 1.1, 12);
        Specimens sound =
                SimulatedCampaigns.line(1, -8, 0.25, 12).withStrengths(Strengths.ofStaticTests(List.of(420.0)));
        DesignCurve curve = analyse("basquin-lognormal", sound).designCurve();
        ModelAnalysis scattered = analyse("basquin-lognormal", wide);

        assertThat(scattered.designCurve().life(260).defect()).contains(Defect.FAR_BELOW_MEDIAN);
        assertThat(scattered.designCurve().life(440).defect()).contains(Defect.BELOW_ONE_CYCLE);
        assertThat(scattered.unusableBecause().orElseThrow())
                .contains("1,000 times under the median", "Test more specimens at");
        assertThat(curve.life(430).defect()).contains(Defect.ABOVE_STATIC_STRENGTH);
        assertThat(curve.strength(1e10).defect()).contains(Defect.FAR_BELOW_TESTS);
        assertThat(curve.strength(1e6).usable()).isTrue();
    }
}
