package io.snstream.statistics;

import static io.snstream.statistics.TestData.DESIGN;
import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every model must do, whatever its formula. */
class ModelContractTest {
    private static final double STRESS = 320;

    static List<String> models() {
        return Models.all(Assumptions.NONE).stream().map(Model::id).toList();
    }

    private static List<Specimen> table() {
        List<Specimen> table = new ArrayList<>(TestData.table("plain"));
        table.add(Specimen.runout(260, 4e6));
        table.add(Specimen.runout(240, 1e7));
        return table;
    }

    @ParameterizedTest
    @MethodSource("models")
    void theDensityIsTheDerivativeOfTheFailureProbability(String model) {
        Fit fit = TestData.fit(model, Specimens.of(table()));
        for (double survival : new double[] {0.99, 0.6, 0.1}) {
            double life = fit.life(STRESS, survival);
            double step = Math.pow(10, 1e-5);
            double rise = fit.failureProbability(STRESS, life * step) - fit.failureProbability(STRESS, life / step);
            assertThat(rise).isPositive();
            assertClose(Math.exp(fit.logDensity(STRESS, life)), rise / 2e-5, 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void lifeStrengthAndProbabilityAreInverses(String model) {
        Fit fit = TestData.fit(model, Specimens.of(table()));

        assertClose(fit.failureProbability(STRESS, fit.life(STRESS, 0.9)), 0.1, 1e-8);
        assertClose(fit.strength(fit.life(STRESS, 0.9), 0.9), STRESS, 1e-8);
        assertClose(fit.characteristicStrength(fit.characteristicLife(STRESS, DESIGN), DESIGN), STRESS, 1e-6);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theLogLikelihoodIsThatOfTheFittedDistribution(String model) {
        Fit fit = TestData.fit(model, Specimens.of(table()));
        double sum = table().stream()
                .mapToDouble(one -> one.failed()
                        ? fit.logDensity(one.stress(), one.cycles())
                        : Math.log1p(-fit.failureProbability(one.stress(), one.cycles())))
                .sum();

        assertThat(fit.logLikelihood()).isCloseTo(sum, within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theOrderOfSpecimensAndTheUnitOfStressChangeNothing(String model) {
        List<Specimen> other = new ArrayList<>(table());
        Collections.shuffle(other, new Random(1));
        other.replaceAll(one -> new Specimen(one.stress() * 1e6, one.cycles(), one.failed()));

        assertClose(
                TestData.fit(model, Specimens.of(other)).characteristicLife(STRESS * 1e6, DESIGN),
                TestData.fit(model, Specimens.of(table())).characteristicLife(STRESS, DESIGN),
                1e-6);
    }

    @ParameterizedTest
    @MethodSource("models")
    void simulatedParametersComeBack(String model) {
        Fit truth = TestData.fit(model, Specimens.of(table()));
        Random random = new Random(2);
        List<Specimen> simulated = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            double stress = 240 + 10 * (i % 17);
            double life = truth.life(stress, random.nextDouble(1e-9, 1));
            simulated.add(new Specimen(stress, Math.min(life, 5e6), life < 5e6));
        }

        Map<String, Estimate> found =
                TestData.fit(model, Specimens.of(simulated)).parameters(0.999);

        truth.parameters(0.95)
                .forEach((name, value) -> assertThat(value.value())
                        .as(name)
                        .isBetween(found.get(name).lower(), found.get(name).upper()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aRefitEqualsAFitFromCold(String id) {
        Model model = Models.byId(id, Assumptions.NONE);
        Specimens specimens = Specimens.of(table());
        Fit fit = model.fit(specimens).orElseThrow();
        Specimen typo = Specimen.failure(3000, 12);

        fit = model.refit(specimens.with(typo), fit).orElseThrow();
        fit = model.refit(specimens.with(typo).without(typo), fit).orElseThrow();

        assertClose(
                fit.characteristicLife(STRESS, DESIGN),
                model.fit(specimens).orElseThrow().characteristicLife(STRESS, DESIGN),
                1e-7);
    }
}
