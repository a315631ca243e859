package io.snstream.statistics.shape;

import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.Models;
import io.snstream.statistics.TestData;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model's reported parameters, put into its published formula, give back its distribution. */
class ShapesTest {
    private final Specimens composite = TestData.specimensFor("palmgren-weibull");
    private final double rm = composite.strengths().staticStrength().orElseThrow();
    private Map<String, Estimate> parameters;

    private double p(String name) {
        return parameters.get(name).value();
    }

    /** The cumulative hazard, since all of these are tested with Weibull scatter. */
    private double hazard(String model, double s, double n) {
        double y = Math.log10(n);
        DoubleUnaryOperator life = m -> Math.exp((y - m) / p("sigma"));
        DoubleUnaryOperator strength = h -> Math.exp(Math.log10(s / h) / p("sigma"));
        return switch (model) {
            case "stromeyer-weibull" -> life.applyAsDouble(p("intercept") + p("slope") * Math.log10(s - p("limit")));
            case "bilinear-weibull" ->
                life.applyAsDouble(Math.log10(p("kneeCycles"))
                        + p(s > p("kneeStress") ? "slopeAbove" : "slopeBelow") * Math.log10(s / p("kneeStress")));
            case "two-term-weibull" ->
                strength.applyAsDouble(p("a") / Math.pow(n, p("b")) + p("c") / Math.pow(n, p("d")));
            case "palmgren-weibull" -> strength.applyAsDouble(p("S0") + p("a") * Math.pow(n + p("D"), p("b")));
            case "weibull-curve-weibull" ->
                strength.applyAsDouble(p("S0") + (rm - p("S0")) * Math.pow(1 + n / p("D"), p("b")));
            case "kohout-vechet-weibull" ->
                strength.applyAsDouble(p("a") * Math.pow((n + p("B")) / (n / p("C") + 1), p("b")));
            case "generalised-power-weibull" ->
                strength.applyAsDouble(Math.pow(10, p("A") - p("B") * Math.pow(y, p("C"))));
            case "logistic-weibull" ->
                strength.applyAsDouble(rm * ((1 - p("c")) / (1 - p("a") + p("a") * Math.exp(-p("b") * y)) + p("c")));
            default -> fieldHazard(model, s, n);
        };
    }

    private double fieldHazard(String model, double s, double n) {
        if (model.startsWith("castillo")) {
            double v = ((Math.log(n) - p("B")) * (Math.log(s) - p("C")) - p("lambda")) / p("delta");
            return model.endsWith("gumbel") ? Math.exp(v) : Math.pow(v, p("beta"));
        }
        if (model.equals("sendeckyj")) {
            return Math.pow(s * Math.pow(1 + (n - 1) * p("C"), p("s")) / p("beta"), p("alpha"));
        }
        double odds = p("a") * Math.pow(n, p("b"));
        return Math.pow((s - (rm + odds * p("limit")) / (1 + odds) - p("location")) / p("scale"), p("shape"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stromeyer-weibull",
                "bilinear-weibull",
                "two-term-weibull",
                "palmgren-weibull",
                "weibull-curve-weibull",
                "kohout-vechet-weibull",
                "generalised-power-weibull",
                "logistic-weibull",
                "sendeckyj",
                "castillo-canteli-gumbel",
                "castillo-canteli-weibull",
                "stussi"
            })
    void theReportedParametersAreThoseOfThePublishedFormula(String model) {
        Fit fit = TestData.fit(model, composite);
        parameters = fit.parameters(0.95);

        for (double stress : new double[] {270, 350, 520}) {
            assertClose(hazard(model, stress, fit.life(stress, 0.3)), -Math.log(0.3), 1e-5);
        }
    }

    @Test
    void staticTestsAndResidualStrengthsEnterSendeckyjsFitButNotItsLikelihood() {
        Random random = new Random(1);
        DoubleSupplier strength = () -> 700 * Math.pow(random.nextExponential(), 1 / 20.0);
        List<Specimen> tests = new ArrayList<>();
        List<Strengths.Residual> residuals = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            double stress = 300 + 50 * (i % 4);
            double reserve = Math.pow(strength.getAsDouble() / stress, 1 / 0.08);
            double life = 1 + (reserve - 1) / 0.1;
            tests.add(new Specimen(stress, Math.min(life, 2e4), life < 2e4));
            if (life >= 2e4) {
                residuals.add(new Strengths.Residual(stress, 2e4, stress * Math.pow(reserve - 0.1 * (2e4 - 1), 0.08)));
            }
        }
        Specimens lives = Specimens.of(tests);

        Fit fit = TestData.fit(
                "sendeckyj",
                lives.withStrengths(new Strengths(
                        OptionalDouble.empty(),
                        Stream.generate(strength::getAsDouble).limit(20).toList(),
                        residuals)));

        Map<String, Estimate> found = fit.parameters(0.999);
        Map.of("alpha", 20.0, "beta", 700.0, "s", 0.08, "C", 0.1)
                .forEach((name, truth) -> assertThat(truth)
                        .isBetween(found.get(name).lower(), found.get(name).upper()));
        assertThat(found.get("beta").upper() / found.get("beta").lower()).isLessThan(1.05);
        assertThat(fit.logLikelihood())
                .isCloseTo(TestData.fit("sendeckyj", lives).logLikelihood() - 2, within(2.0));
    }

    @Test
    void aParameterAtItsEdgeIsNamedAndHasAOneSidedInterval() {
        Fit fit = TestData.fit("palmgren-lognormal", TestData.specimens("laminate-panel"));
        Estimate d = fit.parameters(0.95).get("D");

        assertThat(fit.atBoundary()).containsExactly("D");
        assertThat(List.of(d.value(), d.lower())).containsOnly(0.0);
        assertThat(d.upper()).isPositive().isFinite();
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull-curve-lognormal", "logistic-weibull", "stussi"})
    void aCurveFromTheStaticStrengthAsksForIt(String model) {
        assertThat(Models.byId(model, Assumptions.NONE).fit(composite.withStrengths(Strengths.NONE)))
                .asString()
                .contains("INSUFFICIENT_DATA", "staticStrength");
    }
}
