package io.snstream.statistics.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.Models;
import io.snstream.statistics.TestData;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResidualsTest {
    private static final Model LINE = Models.basquin(Scatter.LOGNORMAL);

    private static Residuals of(Specimens specimens) {
        return new Residuals(LINE, LINE.fit(specimens).orElseThrow(), specimens);
    }

    private static Specimens simulated(int count, DoubleSupplier scatter) {
        return Specimens.of(IntStream.range(0, count)
                .mapToObj(i -> Specimen.failure(
                        250 + 50 * (i % 4),
                        Math.pow(10, 26 + 0.2 * scatter.getAsDouble()) / Math.pow(250 + 50 * (i % 4), 8)))
                .toList());
    }

    @Test
    void aLifeWithALostDigitIsFlaggedAndAnEarlySuspensionIsNot() {
        Specimen typo = Specimen.failure(300, 80_500);

        assertThat(of(TestData.specimens("early-suspension").with(typo)).outliers())
                .containsExactly(typo);
    }

    @Test
    void aboutOneSoundCampaignInTwentyHasAFlag() {
        Random random = new Random(1);

        assertThat(IntStream.range(0, 2000)
                        .filter(i -> !of(simulated(12, random::nextGaussian))
                                .outliers()
                                .isEmpty())
                        .count())
                .isBetween(70L, 130L);
    }

    @Test
    void aLargeCampaignPlotsStraighterOnItsOwnPaper() {
        Random random = new Random(1);
        Residuals.Plots normal =
                of(simulated(300, random::nextGaussian)).plots().orElseThrow();
        Residuals.Plots weibull = of(simulated(300, () -> Math.log(random.nextExponential())))
                .plots()
                .orElseThrow();

        assertThat(normal.normal().rSquared()).isGreaterThan(normal.weibull().rSquared());
        assertThat(weibull.weibull().rSquared()).isGreaterThan(weibull.normal().rSquared());
        assertThat(normal.distinguishable()).isTrue();
        assertThat(of(TestData.specimens("plain")).plots().orElseThrow().distinguishable())
                .isFalse();
    }

    @Test
    void theCurvesErrorIsOverTheMeanStressOfItsPart() {
        Fit fit = LINE.fit(TestData.specimens("plain")).orElseThrow();
        Specimens off = Specimens.of(
                Specimen.failure(fit.strength(1e3, 0.5) / 1.1, 1e3), Specimen.failure(fit.strength(1e6, 0.5), 1e6));

        assertThat(CurveError.of(fit, off).lowCycle()).isCloseTo(0.1, within(1e-9));
        assertThat(CurveError.of(fit, off).highCycle()).isCloseTo(0, within(1e-9));
        assertThat(CurveError.of(fit, TestData.specimens("plain")).lowCycle()).isNull();
    }
}
