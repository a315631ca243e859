package io.snstream.statistics.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.Models;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {

    private static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);
    private static final Forecast GUESS = Forecast.guessed(260, 1e6, -8, 0.25, Double.POSITIVE_INFINITY);

    private static Goal goal(CampaignPurpose purpose, double precision, Double... range) {
        return new Goal(
                purpose,
                DESIGN,
                precision,
                List.of(range),
                OptionalDouble.empty(),
                StressScale.LOGARITHMIC,
                false,
                true,
                true);
    }

    private static Specimens failures(double... stresses) {
        Random random = new Random(1);
        return Specimens.of(Arrays.stream(stresses)
                .mapToObj(stress -> Specimen.failure(stress, GUESS.life(stress, random.nextDouble(0.05, 0.95))))
                .toList());
    }

    private static FitOutcome line(Specimens tests) {
        return Models.basquin(Scatter.LOGNORMAL).fit(tests);
    }

    private static boolean enough(Goal goal, Specimens tests) {
        return Criteria.of(goal, tests, line(tests)).stream().allMatch(Criterion::met);
    }

    @Test
    void thePrecisionIsTheFactorOfTheExactBoundAtTheWeakerEnd() {
        Specimens tests = failures(400, 400, 400, 350, 350, 300, 260);
        Fit fit = line(tests).orElseThrow();
        double s = fit.parameters(0.95).get("sigma").value() * Math.sqrt(7 / 5.0);
        double factor = Math.log10(fit.life(260, 0.5) / fit.characteristicLife(260, DESIGN)) / s;

        assertThat(Criteria.of(goal(CampaignPurpose.DESIGN, 1.5), tests, line(tests))
                        .get(5)
                        .value())
                .isCloseTo(factor - 2, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"EXPLORATORY, 5, 6", "DESIGN, 1.5, 12", "RELIABILITY, 1.5, 12", "DESIGN, 1, 21"})
    void followingThePlanEndsExactlyWhenItSaid(CampaignPurpose purpose, double precision, int specimens) {
        Goal goal = goal(purpose, precision, 260.0, 400.0);
        double[] stresses = new double[0];
        while (!enough(goal, failures(stresses))) {
            Plan plan = Plan.of(goal, failures(stresses), List.of(), GUESS);
            assertThat(plan.specimensToGo()).hasValue(specimens - stresses.length);
            stresses = DoubleStream.concat(Arrays.stream(stresses), plan.nextStress().stream())
                    .toArray();
        }

        assertThat(stresses).hasSize(specimens);
    }

    @Test
    void runningSpecimensCountTowardsWhatIsLeft() {
        Specimens tests = failures(400, 400, 322, 260, 260);
        List<Specimen> running = List.of(Specimen.runout(260, 1e5), Specimen.runout(400, 1e3));

        assertThat(Plan.of(goal(CampaignPurpose.DESIGN, 1.5), tests, running, GUESS)
                        .specimensToGo())
                .hasValue(5);
    }

    @Test
    void aLevelThatKeepsRunningOutIsNotAdvisedWhateverTheLineSays() {
        Specimens tests = failures(400, 400, 400, 330, 330, 260);
        for (int i = 0; i < 4; i++) {
            tests = tests.with(Specimen.runout(260, 1e7));
        }
        Plan plan =
                Plan.of(goal(CampaignPurpose.DESIGN, 1.5), tests, List.of(), Forecast.guessed(260, 1e6, -8, 0.25, 1e7));

        assertThat(plan.batches()).isNotEmpty().allMatch(batch -> batch.stress() > 260);
    }

    @Test
    void aTestTakesTheMeanLifeAndAnEarlySuspensionIsNoRunoutCount() {
        assertThat(GUESS.duration(260) / (1e6 * Math.exp(Math.pow(0.25 * Math.log(10), 2) / 2)))
                .isCloseTo(1, within(0.01));
        assertThat(Forecast.runoutOf(failures(260).with(Specimen.runout(300, 1e3))))
                .isInfinite();
        assertThat(Forecast.runoutOf(failures(260).with(Specimen.runout(250, 1e7))))
                .isEqualTo(1e7);
    }

    @Test
    void anyCampaignGetsAStressThatIsLikelyToFail() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            Specimens tests = Specimens.of();
            for (int i = random.nextInt(1, 12); i > 0; i--) {
                double stress = 200 + 10 * random.nextInt(1 + round % 20);
                double life = GUESS.life(stress, random.nextDouble(0.001, 0.999));
                tests = tests.with(new Specimen(stress, Math.min(life, 4e6), life < 4e6));
            }
            Goal goal = round % 2 == 0
                    ? goal(CampaignPurpose.DESIGN, 1.5)
                    : goal(CampaignPurpose.RESEARCH, 1.2, 150.0, 300.0);
            Plan plan = Plan.of(goal, tests, List.of(), Forecast.of(line(tests), Forecast.runoutOf(tests)));

            assertThat(plan.nextStress()).as("round %d", round).isPresent();
            assertThat(plan.batches()).allMatch(batch -> batch.chance() > 0.5 && batch.stress() > 0);
        }
    }
}
