package io.snstream.statistics.classical;

import static io.snstream.statistics.TestData.DESIGN;
import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.TestData;
import io.snstream.statistics.level.Weibull;
import io.snstream.statistics.model.Coleman;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import io.snstream.statistics.specimen.StressScale;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipesTest {
    private final Specimens ronold = TestData.specimens("interlaminar-shear");
    private final DesignCurves curves =
            new DesignCurves(LeastSquares.of(ronold, StressScale.LOGARITHMIC).orElseThrow(), DESIGN);

    /** Lives at five stresses, from a function of the stress and of a standard exponential variable. */
    private static Specimens simulated(int count, double runout, DoubleBinaryOperator life) {
        Random random = new Random(1);
        return Specimens.of(IntStream.range(0, count)
                .mapToObj(i -> {
                    double cycles = life.applyAsDouble(250 + 50 * (i % 5), random.nextExponential());
                    return new Specimen(250 + 50 * (i % 5), Math.min(cycles, runout), cycles < runout);
                })
                .toList());
    }

    @Test
    void ronoldsThreeFactorsAreTheIndependentlyComputedOnes() {
        assertThat(TestData.reference("tolerance-factors").at("/ronoldTable6/factors"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    DesignCurves.Factor found = curves.toleranceFactors(
                                    List.of(row.get("stress").asDouble()))
                            .factors()
                            .get(0);
                    assertClose(found.exact(), row.get("exact").asDouble(), 1e-6);
                    assertClose(found.uniform(), row.get("uniform").asDouble(), 1e-6);
                    assertClose(found.hyperbolic(), row.get("hyperbolic").asDouble(), 1e-6);
                });
        assertThat(TestData.reference("tolerance-factors").get("oneSample"))
                .isNotEmpty()
                .allSatisfy(row -> assertClose(
                        new ToleranceFactors(Tolerance.of(
                                        row.get("survival").asDouble(),
                                        row.get("confidence").asDouble()))
                                .oneSample(row.get("n").asInt()),
                        row.get("factor").asDouble(),
                        1e-6));
        assertThat(new ToleranceFactors(Tolerance.of(0.95, 0.95)).hald(20)).isCloseTo(2.378, within(5e-4));
    }

    @Test
    void theParallelLinesTouchTheExactCurveAtOneEndOfTheirRangeAndLieBelowItElsewhere() {
        Fit exact = TestData.fit("basquin-lognormal", ronold);
        DesignCurves.ParallelLines lines = curves.parallelLines();

        assertClose(lines.beyond().to(), 7.1 * Math.sqrt(7.1 / 2.6), 1e-9);
        for (DesignCurves.Parallel line : List.of(lines.within(), lines.beyond())) {
            assertThat(DoubleStream.of(line.from(), 4, line.to())
                            .map(stress -> Math.log10(exact.characteristicLife(stress, DESIGN))
                                    - line.intercept()
                                    - lines.slope() * Math.log10(stress))
                            .min()
                            .orElseThrow())
                    .isCloseTo(0, within(1e-8));
        }
    }

    /** Expected values from R 4.2: predict and pt. */
    @Test
    void thePredictionLimitAndTheRealConfidenceOfTwoSigmaAreRs() {
        assertClose(curves.predictionLimit(List.of(3.0)).curve().get(0).cycles(), 140359.537, 1e-8);
        assertClose(curves.meanMinusTwoSigma(List.of()).confidence(), 0.4509830718, 1e-8);
    }

    @Test
    void sutherlandAndVeersUseTheirConstantMultiplierAndBeyondItTheirFormula() {
        Specimens tests = simulated(45, 1e9, (stress, e) -> 1e26 * Math.pow(stress, -8) * Math.sqrt(e))
                .withStrengths(Strengths.ofStaticTests(List.of(700.0, 720.0)));

        SutherlandVeers found = SutherlandVeers.of(tests, StressScale.LINEAR, List.of(350.0, 50.0))
                .orElseThrow();

        // Their example has 45 specimens and a multiplier of 2.092.
        assertThat(found.withoutStatic().curve())
                .extracting(DesignCurves.Point::factor)
                .satisfiesExactly(
                        within -> assertThat(within).isCloseTo(2.092, within(5e-4)),
                        beyond -> assertThat(beyond).isCloseTo(3.101, within(5e-4)));
        assertThat(found.withoutStatic().curve())
                .allSatisfy(point -> assertThat(point.confidence()).isBetween(0.93, 0.98));
        assertThat(found.withStatic().specimens()).isEqualTo(47);
    }

    @Test
    void staticAllowablesUseTheTabulatedFactors() {
        StaticStrength found = StaticStrength.of(List.of(98.0, 99.0, 100.0, 101.0, 102.0), Tolerance.of(0.95, 0.95))
                .orElseThrow();

        assertThat(found.characteristic().strength()).isCloseTo(100 - 4.202 * Math.sqrt(2.5), within(0.002));
        assertThat(new double[] {found.aBasis().factor(), found.bBasis().factor()})
                .containsExactly(new double[] {5.741, 3.407}, within(0.001));
    }

    @Test
    void harlowsRegressionsComeOutAsPrinted() {
        Harlow.Line copper =
                Harlow.of(TestData.specimens("ravilly-copper")).orElseThrow().line();
        Harlow aluminium = Harlow.of(TestData.specimens("ravilly-aluminium")).orElseThrow();

        assertThat(new double[] {
                    copper.m(),
                    copper.rSquared(),
                    copper.b(),
                    copper.coleman().rho(),
                    aluminium.twoTerm().b(),
                    aluminium.twoTerm().rSquared()
                })
                .containsExactly(new double[] {0.32, 0.95, 8.44, 3.12, 1.74, 0.98}, within(0.005));
        assertThat(copper.coleman().alpha()).isCloseTo(5.09, within(0.01));
        assertThat(copper.coleman().beta()).isBetween(3.5e-12, 3.7e-12);
        assertThat(new double[] {
                    aluminium.bilinear().lowCycle().m(),
                    aluminium.bilinear().highCycle().m()
                })
                .containsExactly(new double[] {0.798, 0.148}, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"ccfatigue-R-1, 29.3690", "ccfatigue-R0.1, 23.5137", "ccfatigue-R10, 28.4739"})
    void sendeckyjsRecipeReachesTheShapeThatCcFatigueFinds(String table, double shape) {
        assertThat(SendeckyjRecipe.of(TestData.specimens(table)).orElseThrow().alpha())
                .isBetween(0.999 * shape, 1.01 * shape);
    }

    @Test
    void whitneysPoolingGivesBackAWeibullPowerLaw() {
        Whitney found = Whitney.of(simulated(3000, 1e7, (stress, e) -> Math.pow(2000 / stress, 8) * Math.sqrt(e)))
                .orElseThrow();

        assertClose(found.shape(), 2, 0.04);
        assertClose(found.exponent(), 1 / 8.0, 0.02);
        assertClose(found.coefficient(), 2000, 0.04);
    }

    @Test
    void castilloAndCantelisRecipeGivesBackItsFieldWithRunouts() {
        Specimens tests =
                simulated(1500, 2e6, (stress, e) -> Math.exp(8 + (2 + 0.8 * Math.cbrt(e)) / Math.log(stress / 160)));

        CastilloCanteliRecipe found = CastilloCanteliRecipe.of(tests).orElseThrow();

        assertThat(tests.runouts().size()).isGreaterThan(50);
        assertThat(new double[] {found.b(), found.c(), found.lambda(), found.delta()})
                .containsExactly(new double[] {8, Math.log(160), 2, 0.8}, within(0.25));
    }

    @Test
    void stussisRecipeGivesBackItsCurveAndTheMomentsGiveBackAWeibullDistribution() {
        Specimens tests = simulated(
                        500,
                        1e30,
                        (stress, e) -> Math.pow((700 - stress) / (stress - 200) / 0.01, 1 / 0.4) * Math.pow(e, 0.02))
                .withStrengths(Strengths.ofStaticTests(List.of(700.0)));
        double[] residuals = IntStream.range(0, 5000)
                .mapToDouble(i -> -20 + new Weibull(3, 25).quantile((i + 0.5) / 5000))
                .toArray();

        StussiRecipe curve = StussiRecipe.of(tests).orElseThrow();
        StussiRecipe scatter = StussiRecipe.weibull(residuals, 700, 200, new SimpleRegression())
                .orElseThrow();

        assertClose(curve.limit(), 200, 0.02);
        assertClose(curve.b(), 0.4, 0.03);
        assertThat(new double[] {scatter.location(), scatter.scale(), 10 * scatter.shape()})
                .containsExactly(new double[] {-20, 25, 30}, within(0.1));
    }

    @Test
    void loadBlocksAddUpAsMinersSumOfWeibullScales() {
        Fit fit = TestData.fit("basquin-weibull", ronold);
        Coleman coleman = Coleman.of(fit);
        List<Coleman.Block> halves = Stream.of(3.0, 6.0)
                .map(stress -> new Coleman.Block(stress, fit.life(stress, 0.9) / 2))
                .toList();

        assertClose(coleman.failureProbability(halves), 0.1, 1e-9);
        assertClose(
                coleman.failureProbability(List.of(new Coleman.Block(4, 1e5))), fit.failureProbability(4, 1e5), 1e-9);
    }
}
