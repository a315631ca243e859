package io.snstream.statistics.limit;

import static io.snstream.statistics.TestData.DESIGN;
import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.Models;
import io.snstream.statistics.TestData;
import io.snstream.statistics.curve.Distribution;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.formula.Expansion;
import io.snstream.statistics.model.BoundMethod;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.FatigueLimit;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FatigueLimitTest {

    @Test
    void theLaminateHasPascualAndMeekersFit() {
        Specimens laminate = TestData.specimens("laminate-panel");
        double ln10 = Math.log(10);

        Fit fit = TestData.fit("random-fatigue-limit", laminate);

        // They use natural logarithms, and thousands of cycles.
        Map<String, Estimate> found = fit.parameters(0.95);
        assertThat(new double[] {
                    (found.get("intercept").value() - 3) * ln10,
                    found.get("slope").value(),
                    found.get("sigma").value() * ln10,
                    found.get("muLimit").value() * ln10,
                    found.get("sigmaLimit").value() * ln10,
                    fit.logLikelihood() - laminate.failures().size() * Math.log(ln10)
                })
                .containsExactly(new double[] {30.272, -5.100, 0.289, 5.366, 0.031, -86.221}, within(0.001));
        assertThat(DoubleStream.of(270, 280, 300, 340, 380)
                        .map(stress -> fit.life(stress, 0.95) / 1000)
                        .toArray())
                .containsExactly(new double[] {6136, 2963, 884, 144, 38}, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0.001", "0.02, 0.2", "1, 0.001", "0.15, 0.03"})
    void theIntegralIsThatOfAVeryFineMidpointRuleHoweverUnlikeTheScattersAre(double sigma, double limitSigma) {
        double[] theta = {5, -2, Math.log(sigma), -0.1, Math.log(limitSigma)};
        Distribution distribution = RandomFatigueLimit.FAMILY.distribution(null);
        double y = 6.38;
        double failed = 0;
        double density = 0;
        int nodes = 400_000;
        for (int i = 0; i < nodes; i++) {
            double w = 16.0 * (i + 0.5) / nodes - 8;
            double excess = 1 - Math.pow(10, -0.1 + limitSigma * w);
            if (excess > 0) {
                double z = (y - 5 + 2 * Math.log10(excess)) / sigma;
                failed += StandardNormal.density(w) * StandardNormal.survival(-z) * 16 / nodes;
                density += StandardNormal.density(w) * StandardNormal.density(z) / sigma * 16 / nodes;
            }
        }

        assertClose(Math.exp(distribution.score(0, y).value(theta)), failed / (1 - failed), 1e-8);
        assertClose(
                Math.exp(distribution
                        .likelihood(List.of(Observation.failure(0, y)))
                        .value(theta)),
                density,
                1e-8);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.015", "1, 0.001", "0.15, 0.03", "0.002, 0.03", "0.02, 0.001"})
    void theLikelihoodOfLargeLevelsIsTheSumOfItsSpecimens(double sigma, double limitSigma) {
        double[] theta = {5, -2, Math.log(sigma), -0.1, Math.log(limitSigma)};
        Distribution distribution = RandomFatigueLimit.FAMILY.distribution(null);
        Random random = new Random(1);
        List<Observation> observations = IntStream.range(0, 900)
                .mapToObj(i -> new Observation(
                        0.05 * (i % 3), i % 3 == 2 ? 5.5 : 6.2 + 0.5 * random.nextGaussian(), i < 850, Origin.UNKNOWN))
                .toList();

        Expansion found = distribution.likelihood(observations).at(theta);

        Expansion expected = observations.stream()
                .map(one -> distribution.likelihood(List.of(one)).at(theta))
                .reduce(Expansion::plus)
                .orElseThrow();
        assertClose(found.value(), expected.value(), 1e-11);
        for (int i = 0; i < theta.length; i++) {
            assertClose(found.gradient(i), expected.gradient(i), 1e-8);
            for (int j = 0; j <= i; j++) {
                assertClose(found.hessian(i, j), expected.hessian(i, j), 1e-6);
            }
        }
    }

    @Test
    void theKneesCustomaryFiguresAreThoseOfPyLifesFullLikelihood() {
        Fit fit = TestData.fit("knee", TestData.specimens("pylife-woehler"));
        Map<String, Estimate> found = fit.parameters(0.95);

        assertThat(found.get("SD").value()).isCloseTo(333.6, within(0.05));
        assertThat(found.get("k").value()).isCloseTo(6.94, within(0.01));
        assertThat(found.get("TN").value()).isCloseTo(4.7, within(0.05));
        assertThat(fit.fatigueLimit().orElseThrow().median(0.95)).isEqualTo(found.get("SD"));
    }

    @Test
    void theKneePointAndTheScatterRangesMeanWhatTheySay() {
        Fit fit = TestData.fit("knee", TestData.specimens("simulated-limit"));
        Map<String, Estimate> found = fit.parameters(0.95);
        FatigueLimit limit = fit.fatigueLimit().orElseThrow();

        assertClose(limit.quantile(0.1) / limit.quantile(0.9), found.get("TS").value(), 1e-9);
        assertClose(fit.life(900, 0.1) / fit.life(900, 0.9), found.get("TN").value(), 1e-7);
        assertClose(
                fit.failureProbability(found.get("SD").value(), found.get("ND").value()), 0.25, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"knee", "random-fatigue-limit"})
    void theDesignLifeIsInfiniteJustBelowTheCharacteristicLimitAndFiniteJustAbove(String model) {
        Fit fit = TestData.fit(model, TestData.specimens("simulated-limit"));
        double limit = fit.fatigueLimit().orElseThrow().characteristic(DESIGN);

        assertThat(fit.characteristicLife(0.9999 * limit, DESIGN)).isInfinite();
        assertThat(fit.characteristicLife(1.0001 * limit, DESIGN)).isFinite();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "early-suspension", "lone-low-runout", "load-jitter"})
    void aStraightCampaignShowsNoLimitEvenWithAnIdleRunout(String table) {
        assertThat(Models.knee().fit(TestData.specimens(table))).asString().contains("INSUFFICIENT_DATA", "outlast");
        assertThat(Models.randomFatigueLimit().fit(TestData.specimens(table)))
                .asString()
                .contains("NOT_IDENTIFIABLE", "lower stress");
    }

    @Test
    void aHeadlinesBoundIsLowerThanThePlainOneAndTheSameEveryTime() {
        Fit plain = TestData.fit("knee", TestData.specimens("simulated-limit"));
        double calibrated = plain.calibrated().characteristicLife(400, DESIGN);

        assertThat(plain.method().approximate()).isTrue();
        assertThat(plain.calibrated().method()).isEqualTo(BoundMethod.BOOTSTRAP_LIKELIHOOD_RATIO);
        assertThat(calibrated)
                .isLessThan(plain.characteristicLife(400, DESIGN))
                .isEqualTo(plain.calibrated().characteristicLife(400, DESIGN));
        assertClose(plain.calibrated().characteristicStrength(calibrated, DESIGN), 400, 1e-6);
    }

    /** Far above its limit a knee is a line, for which the exact bound is known. */
    @Test
    void theBootstrapComesCloseToTheExactBoundWhereThereIsOne() {
        List<Specimen> line = TestData.table("plain");
        List<Specimen> knee = new ArrayList<>(line);
        Fit exact = TestData.fit("basquin-lognormal", Specimens.of(line));
        knee.addAll(List.of(
                Specimen.failure(100, exact.life(100, 0.5)), Specimen.runout(100, 1e14), Specimen.runout(98, 1e14)));
        Fit fit = TestData.fit("knee", Specimens.of(knee));
        double wanted = TestData.fit(
                        "basquin-lognormal",
                        Specimens.of(knee.stream().filter(Specimen::failed).toList()))
                .characteristicLife(350, DESIGN);

        assertThat(Math.abs(Math.log(fit.calibrated().characteristicLife(350, DESIGN) / wanted)))
                .isLessThan(Math.log(fit.characteristicLife(350, DESIGN) / wanted) / 2);
    }
}
