package io.snstream.statistics.level;

import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.TestData;
import io.snstream.statistics.specimen.Level;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelAnalysisTest {

    private static LevelAnalysis level(String table, double stress) {
        return TestData.specimens(table).levels().stream()
                .filter(level -> level.stress() == stress)
                .map(LevelAnalysis::of)
                .findFirst()
                .orElseThrow();
    }

    private static Level censored() {
        return new Level(
                100,
                DoubleStream.of(120, 190, 230, 310, 420)
                        .mapToObj(life -> Specimen.failure(100, 1e3 * life))
                        .toList(),
                DoubleStream.of(5, 250, 500, 500)
                        .mapToObj(life -> Specimen.runout(100, 1e3 * life))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ravilly-copper", "ravilly-aluminium", "yokobori-one-level"})
    void eachLevelHasTheIndependentlyComputedFitAndDistances(String table) {
        TestData.table(table);
        assertThat(TestData.reference("levels").get(table)).isNotEmpty().allSatisfy(expected -> {
            LevelAnalysis.WeibullFit found =
                    level(table, expected.get("stress").asDouble()).weibull();
            Map.of("shape", found.shape(), "scale", found.scale(), "ks", found.ks(), "ad", found.ad())
                    .forEach((name, value) ->
                            assertClose(value, expected.get("weibull").get(name).asDouble(), 1e-5));
        });
    }

    /** Rows of Tables 1 to 4 in D. G. Harlow, Metals 13 (2023) 1419, CC BY 4.0. */
    @ParameterizedTest
    @CsvSource({
        "ravilly-copper, 264.9, 11500, 11480, 3497, 30.5, 3.75, 11500, 29.8",
        "ravilly-copper, 98.1, 114000, 113450, 19083, 16.8, 6.97, 113000, 16.9",
        "ravilly-copper, 71.1, 728000, 798000, 274770, 34.4, 3.28, 800000, 33.5",
        "ravilly-aluminium, 294.3, 8900, 8545, 1616, 18.9, 6.22, 8530, 18.7",
        "ravilly-aluminium, 73.6, 80500, 75100, 25319, 33.7, 3.49, 74800, 31.7",
        "ravilly-aluminium, 54.0, 555500, 552150, 177149, 32.1, 3.54, 553000, 31.3"
    })
    void harlowsTablesComeOut(ArgumentsAccessor row) {
        LevelAnalysis found = level(row.getString(0), row.getDouble(1));

        assertThat(new double[] {found.median(), found.mean(), found.standardDeviation()})
                .containsExactly(new double[] {row.getDouble(2), row.getDouble(3), row.getDouble(4)}, within(0.51));
        assertThat(new double[] {
                    100 * found.cv(),
                    10 * found.weibull().shape(),
                    100 * found.weibull().cv()
                })
                .containsExactly(new double[] {row.getDouble(5), 10 * row.getDouble(6), row.getDouble(8)}, within(0.1));
        assertClose(found.weibull().mean(), row.getDouble(7), 0.005);
    }

    /** A scan of the profile likelihood gives −175.372937 here, and −175.372952 at a location of 2,766. */
    @Test
    void theThreeParameterFitIsTheInteriorMaximumOrIsSaidNotToExist() {
        ShiftedWeibull found = level("ravilly-aluminium", 294.3).threeParameterWeibull();
        Lives skewed = new Lives(DoubleStream.of(100, 101, 103, 110, 150, 400), DoubleStream.empty());

        assertThat(found.location()).isCloseTo(2788, within(1.0));
        assertThat(found.shape()).isCloseTo(4.198, within(0.001));
        assertThat(ShiftedWeibull.fit(skewed)).isEmpty();
    }

    /** Expected values from survreg in R 4.2. One run-out is an early suspension. */
    @Test
    void runoutsEnterBothFitsAsTheyDoInR() {
        LevelAnalysis found = LevelAnalysis.of(censored());

        assertClose(found.weibull().shape(), 1.909576718, 1e-7);
        assertClose(found.weibull().scale(), 4.351299077e5, 1e-7);
        assertClose(found.lognormal().mu(), 5.533147345, 1e-7);
        assertClose(found.lognormal().sigma(), 0.2840192655, 1e-7);
        assertThat(found).extracting(LevelAnalysis::mean, LevelAnalysis::median).containsOnlyNulls();
        // Johnson's ranks: 10/9, 20/9, 30/9, then steps of (10 − 30/9)/5.
        assertThat(Lives.of(censored()).plottingPositions())
                .containsExactly(
                        DoubleStream.of(10, 20, 30, 42, 54)
                                .map(ninths -> (ninths / 9 - 0.5) / 9)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void pValuesAreUniformForWeibullLivesAndSmallForOthers() {
        Random random = new Random(1);
        double[] pValues = Stream.generate(() -> Specimens.of(Stream.generate(() -> Math.sqrt(random.nextExponential()))
                        .limit(12)
                        .map(life -> new Specimen(1, Math.min(life, 1.3), life < 1.3))
                        .toList()))
                .limit(60)
                .mapToDouble(tests ->
                        LevelAnalysis.of(tests.levels().get(0)).weibull().adPValue())
                .toArray();
        Specimens twoKinds = Specimens.of(IntStream.range(0, 20)
                .mapToObj(i -> Specimen.failure(1, (i < 10 ? 100 : 1000) + i))
                .toList());

        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), pValues))
                .isGreaterThan(0.01);
        assertThat(LevelAnalysis.of(twoKinds.levels().get(0)).weibull().ksPValue())
                .isLessThan(0.01);
    }

    /** Expected values from survreg in R 4.2, with and without strata. */
    @Test
    void theCommonShapeAndItsStatisticAreRs() {
        CommonShape found = CommonShape.test(TestData.specimens("plain")).orElseThrow();

        assertClose(found.shape(), 3.8849541861, 1e-7);
        assertClose(found.statistic(), 0.7405536807, 1e-6);
        assertThat(found.pValue()).isGreaterThan(0.8);
    }
}
