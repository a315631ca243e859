package io.snstream.statistics.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.TestData;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.StressScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StaircaseTest {

    /** From "x" for a failure and "o" for a run-out. */
    private static List<Specimen> byTwenty(String outcomes) {
        List<Specimen> tests = new ArrayList<>();
        double stress = 560;
        for (char outcome : outcomes.toCharArray()) {
            tests.add(outcome == 'x' ? Specimen.failure(stress, 2e6) : Specimen.runout(stress, 1e7));
            stress += outcome == 'x' ? -20 : 20;
        }
        return tests;
    }

    @Test
    void theRunInIsLeftOutAndTheRarerOutcomeIsCounted() {
        // From the third test on, the failures lie at 520, 520, 500, 540, 520, 500, 540: N = 7, A = 7, B = 11.
        Staircase found = Staircase.within(byTwenty("xxxoxxoooxxxoooxoo")).orElseThrow();

        assertThat(found.from()).isEqualTo(2);
        assertThat(found.median()).isCloseTo(500 + 20 * (7.0 / 7 - 0.5), within(1e-9));
        assertThat(found.deviation().orElseThrow())
                .isCloseTo(1.62 * 20 * ((7 * 11 - 7 * 7) / 49.0 + 0.029), within(1e-9));
    }

    @Test
    void aLongStaircaseInEqualRatiosGivesBackTheStrengthThatItWasDrawnFrom() {
        Random random = new Random(1);
        List<Specimen> tests = new ArrayList<>();
        double stress = 400;
        for (int i = 0; i < 5000; i++) {
            boolean failed = Math.log10(stress) > random.nextGaussian(2.5, 0.03);
            tests.add(new Specimen(stress, failed ? 1e6 : 1e7, failed));
            stress *= Math.pow(10, failed ? -0.03 : 0.03);
        }

        Staircase found = Staircase.within(tests).orElseThrow();

        assertThat(found.scale()).isEqualTo(StressScale.LOGARITHMIC);
        assertThat(Math.log10(found.median())).isCloseTo(2.5, within(0.002));
        assertThat(found.deviation().orElseThrow()).isCloseTo(0.03, within(0.003));
    }

    @Test
    void twoLevelsGiveAStrengthAndNoDeviation() {
        Staircase found = Staircase.within(byTwenty("xoxoxoxo")).orElseThrow();

        assertThat(found.median()).isEqualTo(550);
        assertThat(found.deviation()).isEmpty();
    }

    @Test
    void anOrdinaryCampaignAndOneWithAnEarlySuspensionAreNoStaircases() {
        List<Specimen> suspended = byTwenty("xoxoxoxo");
        suspended.set(3, Specimen.runout(540, 1e4));

        assertThat(Staircase.within(TestData.table("mostly-runouts"))).isEmpty();
        assertThat(Staircase.within(suspended)).isEmpty();
    }
}
