package io.snstream.statistics;

import static io.snstream.statistics.TestData.DESIGN;
import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every model must do, whatever its formula. */
class ModelContractTest {

    static List<String> models() {
        return Models.all(Assumptions.NONE).stream().map(Model::id).toList();
    }

    /** One in the upper half of the tests. */
    private static double stress(String model) {
        return TestData.tableFor(model).get(model.equals("duplex") ? 5 : 12).stress();
    }

    @ParameterizedTest
    @MethodSource("models")
    void theDensityIsTheDerivativeOfTheFailureProbability(String model) {
        Fit fit = TestData.fit(model, TestData.specimensFor(model));
        for (double survival : new double[] {0.99, 0.6, 0.1}) {
            double life = fit.life(stress(model), survival);
            double step = Math.pow(10, 1e-5);
            double rise = fit.failureProbability(stress(model), life * step)
                    - fit.failureProbability(stress(model), life / step);
            assertThat(rise).isPositive();
            assertClose(Math.exp(fit.logDensity(stress(model), life)), rise / 2e-5, 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void lifeStrengthAndProbabilityAreInverses(String model) {
        Fit fit = TestData.fit(model, TestData.specimensFor(model));

        assertClose(fit.failureProbability(stress(model), fit.life(stress(model), 0.9)), 0.1, 1e-8);
        assertClose(fit.strength(fit.life(stress(model), 0.9), 0.9), stress(model), 1e-8);
        assertClose(
                fit.characteristicStrength(fit.characteristicLife(stress(model), DESIGN), DESIGN), stress(model), 1e-6);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theLogLikelihoodIsThatOfTheFittedDistribution(String model) {
        List<Specimen> table = TestData.tableFor(model).stream()
                .map(one -> new Specimen(one.stress(), one.cycles(), one.failed()))
                .toList();
        Fit fit = TestData.fit(model, TestData.specimensFor(model).replacedBy(table));

        double sum = table.stream()
                .mapToDouble(one -> one.failed()
                        ? fit.logDensity(one.stress(), one.cycles())
                        : Math.log1p(-fit.failureProbability(one.stress(), one.cycles())))
                .sum();

        assertThat(fit.logLikelihood()).isCloseTo(sum, within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theOrderOfSpecimensAndTheUnitOfStressChangeNothing(String model) {
        List<Specimen> other = new ArrayList<>(TestData.tableFor(model));
        Collections.shuffle(other, new Random(1));
        other.replaceAll(one -> new Specimen(one.stress() * 1e6, one.cycles(), one.failed(), one.origin()));

        assertClose(
                TestData.fit(
                                model,
                                Specimens.of(other)
                                        .withStrengths(Strengths.ofStaticTests(
                                                TestData.specimensFor(model).strengths().statics().stream()
                                                        .map(strength -> strength * 1e6)
                                                        .toList())))
                        .characteristicLife(stress(model) * 1e6, DESIGN),
                TestData.fit(model, TestData.specimensFor(model)).characteristicLife(stress(model), DESIGN),
                1e-6);
    }

    @ParameterizedTest
    @MethodSource("models")
    void simulatedParametersComeBack(String model) {
        Fit truth = TestData.fit(model, TestData.specimensFor(model));
        List<Specimen> plan = TestData.tableFor(model);
        double runout = plan.get(plan.size() - 1).cycles();
        Random random = new Random(2);
        List<Specimen> simulated = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            double stress = plan.get(i % plan.size()).stress();
            double life = Math.max(2, truth.life(stress, random.nextDouble(1e-9, 1)));
            simulated.add(new Specimen(stress, Math.min(life, runout), life < runout));
        }

        Map<String, Estimate> found = TestData.fit(
                        model,
                        Specimens.of(simulated)
                                .withStrengths(new Strengths(
                                        TestData.specimensFor(model).strengths().staticStrength(),
                                        List.of(),
                                        List.of())))
                .parameters(0.999);

        truth.parameters(0.95)
                .forEach((name, value) -> assertThat(value.value())
                        .as(name)
                        .isBetween(found.get(name).lower(), found.get(name).upper()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aRefitEqualsAFitFromCold(String id) {
        Model model = Models.byId(id, Assumptions.NONE);
        Specimens specimens = TestData.specimensFor(id);
        Fit fit = model.fit(specimens).orElseThrow();
        Specimen typo = Specimen.failure(3000, 12);

        if (model.refit(specimens.with(typo), fit) instanceof FitOutcome.Fitted spoilt) {
            fit = spoilt.fit();
        }
        fit = model.refit(specimens.with(typo).without(typo), fit).orElseThrow();

        assertClose(
                fit.characteristicLife(stress(id), DESIGN),
                model.fit(specimens).orElseThrow().characteristicLife(stress(id), DESIGN),
                1e-7);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aLoneLowRunoutAnEarlySuspensionAndLoadJitterHardlyMoveTheDesignLife(String model) {
        Random random = new Random(1);
        List<Specimen> awkward = new ArrayList<>(TestData.tableFor(model));
        awkward.replaceAll(one ->
                new Specimen(one.stress() * random.nextDouble(0.999, 1.001), one.cycles(), one.failed(), one.origin()));
        awkward.add(Specimen.runout(stress(model) / 10, 1e7));
        awkward.add(Specimen.runout(stress(model), 100));

        assertClose(
                TestData.fit(model, TestData.specimensFor(model).replacedBy(awkward))
                        .characteristicLife(stress(model), DESIGN),
                TestData.fit(model, TestData.specimensFor(model)).characteristicLife(stress(model), DESIGN),
                0.03);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theFirstFewSpecimensGetAReasonThatNamesATest(String model) {
        for (int count = 0; count < 4; count++) {
            assertThat(Models.byId(model, Assumptions.NONE)
                            .fit(Specimens.of(TestData.tableFor(model).subList(0, count))))
                    .asString()
                    .contains("INSUFFICIENT_DATA", "Test ");
        }
    }
}
