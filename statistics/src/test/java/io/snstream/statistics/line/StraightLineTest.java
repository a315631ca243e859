package io.snstream.statistics.line;

import static io.snstream.statistics.TestData.DESIGN;
import static io.snstream.statistics.TestData.assertClose;
import static io.snstream.statistics.specimen.Specimen.failure;
import static io.snstream.statistics.specimen.Specimen.runout;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.statistics.Models;
import io.snstream.statistics.TestData;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.BoundMethod;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StraightLineTest {
    private static final Model LOGNORMAL = Models.basquin(Scatter.LOGNORMAL);

    @ParameterizedTest
    @CsvSource({
        "only-runouts, INSUFFICIENT_DATA, higher stress",
        "two-failures, INSUFFICIENT_DATA, three failures over two stress levels",
        "one-failing-level, INSUFFICIENT_DATA, three failures over two stress levels",
        "no-scatter, NOT_IDENTIFIABLE, exactly on a line"
    })
    void dataThatCannotCarryALineAreToldWhy(String table, FitOutcome.Cause cause, String reason) {
        for (Scatter scatter : Scatter.values()) {
            var outcome = (FitOutcome.Unfitted) Models.basquin(scatter).fit(TestData.specimens(table));
            assertThat(outcome.cause()).isEqualTo(cause);
            assertThat(outcome.reason()).contains(reason);
        }
    }

    @Test
    void aRunoutRaisesTheMedianLife() {
        Specimens plain = TestData.specimens("plain");

        assertThat(LOGNORMAL.fit(plain.with(runout(260, 1e7))).orElseThrow().life(260, 0.5))
                .isGreaterThan(1.1 * LOGNORMAL.fit(plain).orElseThrow().life(260, 0.5));
    }

    @Test
    void nothingJumpsWhenASpecimenStartsToRun() {
        Specimens plain = TestData.specimens("plain");
        Fit before = LOGNORMAL.fit(plain).orElseThrow();
        Fit after = LOGNORMAL.fit(plain.with(runout(300, 1))).orElseThrow();

        assertThat(after.method()).isEqualTo(BoundMethod.MODIFIED_LIKELIHOOD_RATIO);
        assertClose(after.characteristicLife(280, DESIGN), before.characteristicLife(280, DESIGN), 1e-7);
        before.parameters(0.95).forEach((name, exact) -> {
            assertClose(after.parameters(0.95).get(name).lower(), exact.lower(), 1e-7);
            assertClose(after.parameters(0.95).get(name).upper(), exact.upper(), 1e-7);
        });
    }

    @Test
    void colemansParametersGiveTheSameDistribution() {
        Fit fit = TestData.fit("basquin-weibull", TestData.specimens("plain"));
        Map<String, Estimate> p = fit.parameters(0.95);
        double damage = p.get("beta").value() * Math.pow(300, p.get("rho").value()) * 8e5;

        assertClose(
                fit.failureProbability(300, 8e5),
                1 - Math.exp(-Math.pow(damage, p.get("alpha").value())),
                1e-9);
    }

    /** Expected values from R 4.2, survival 3.5: survreg with offset(-3 * log10(stress)). */
    @ParameterizedTest
    @CsvSource({
        "basquin-lognormal, 13.01416036, 0.1593205537, -1.708548281",
        "basquin-weibull, 13.07289005, 0.1099067586, -1.925896224"
    })
    void aFixedSlopeWithRunoutsAgreesWithSurvreg(String id, double intercept, double sigma, double logLikelihood) {
        Fit fit = Models.byId(id, Assumptions.NONE.withFixedSlope(-3))
                .fit(TestData.specimens("mostly-runouts"))
                .orElseThrow();

        assertClose(fit.parameters(0.95).get("intercept").value(), intercept, 1e-7);
        assertClose(fit.parameters(0.95).get("sigma").value(), sigma, 1e-7);
        assertClose(fit.logLikelihood(), logLikelihood, 1e-7);
        assertThat(fit.parameters(0.95).get("slope")).isEqualTo(new Estimate(-3, -3, -3));
        assertThat(fit.parameterCount()).isEqualTo(2);
    }

    /** Expected values from R 4.2: anova of lm for the first, and the same F from survreg's gain for the others. */
    @ParameterizedTest
    @CsvSource({
        "interlaminar-shear, basquin-lognormal, 0.6988127631",
        "superalloy, basquin-lognormal, 0.06072954289",
        "superalloy, basquin-weibull, 0.011721666",
        "pylife-woehler, basquin-lognormal, 0.04631470591",
        "pylife-woehler, basquin-weibull, 0.01092018943"
    })
    void theTestAgainstAQuadraticAgreesWithR(String table, String model, double pValue) {
        assertClose(TestData.fit(model, TestData.specimens(table)).lackOfFit().orElseThrow(), pValue, 1e-5);
    }

    @Test
    void aLoneLowRunoutIsNoEvidenceOfCurvature() {
        Specimens specimens = Specimens.of(
                failure(400, 1e5), failure(400, 2e5), failure(300, 1e6), failure(300, 3e6), runout(50, 1e6));

        assertThat(LOGNORMAL.fit(specimens).orElseThrow().lackOfFit().orElseThrow())
                .isGreaterThan(0.99);
    }

    @Test
    void aSlopeThatCouldBeFlatLeavesLongLivesWithoutACharacteristicStrength() {
        Fit fit = LOGNORMAL
                .fit(Specimens.of(failure(400, 1e5), failure(400, 9e5), failure(380, 2e5), failure(380, 1e6)))
                .orElseThrow();

        assertThat(fit.characteristicStrength(1e7, DESIGN)).isZero();
    }

    @Test
    void anyCampaignEndsInOrderedBoundsOrAReason() {
        Random random = new Random(3);
        int fitted = 0;
        for (int campaign = 0; campaign < 1500; campaign++) {
            Specimens specimens = wildCampaign(random);
            for (Scatter scatter : Scatter.values()) {
                for (Model model : List.of(Models.basquin(scatter), Models.semilog(scatter))) {
                    FitOutcome outcome = model.fit(specimens);
                    if (outcome instanceof FitOutcome.Unfitted unfitted) {
                        assertThat(unfitted.cause()).as("campaign %d", campaign).isNotEqualTo(FitOutcome.Cause.FAILED);
                    } else {
                        assertOrdered(outcome.orElseThrow(), random.nextDouble(80, 500), campaign + " " + model.id());
                        fitted++;
                    }
                }
            }
        }
        assertThat(fitted).isGreaterThan(3000);
    }

    private static void assertOrdered(Fit fit, double stress, String name) {
        Estimate median = fit.medianLife(stress, 0.95);
        assertThat(median.value()).as(name).isBetween(median.lower(), median.upper());
        assertThat(fit.characteristicLife(stress, DESIGN)).as(name).isBetween(0.0, fit.life(stress, DESIGN.survival()));
        fit.parameters(0.95)
                .values()
                .forEach(p -> assertThat(p.value()).as(name).isBetween(p.lower(), p.upper()));
        assertThat(fit.lackOfFit().orElse(1)).as(name).isBetween(0.0, 1.0);
        if (fit.fallsWithStress()) {
            assertThat(fit.characteristicStrength(1e6, DESIGN))
                    .as(name)
                    .isBetween(0.0, fit.strength(1e6, DESIGN.survival()));
        }
    }

    /** Few specimens, any scatter, heavy censoring, and now and then a life that is wrong by decades. */
    private static Specimens wildCampaign(Random random) {
        double sigma = Math.pow(10, random.nextDouble(-2.5, 0));
        double stop = Math.pow(10, random.nextDouble(5.5, 9));
        List<Specimen> specimens = new ArrayList<>();
        for (int i = random.nextInt(3, 15); i > 0; i--) {
            double stress = 200 + 40 * random.nextInt(5);
            double slip = random.nextInt(20) == 0 ? random.nextDouble(-4, 4) : 0;
            double life = Math.pow(10, 26 - 8 * Math.log10(stress) + sigma * random.nextGaussian() + slip);
            specimens.add(new Specimen(stress, Math.min(life, stop), life < stop && random.nextInt(10) > 0));
        }
        return Specimens.of(specimens);
    }
}
