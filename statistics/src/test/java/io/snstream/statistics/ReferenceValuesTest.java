package io.snstream.statistics;

import static io.snstream.statistics.TestData.DESIGN;
import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.statistics.classical.E739;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.BoundMethod;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceValuesTest {
    private static final double RELATIVE = 1e-6;
    private static final double DECADES = 1e-4;

    static Stream<Arguments> lines() {
        return Stream.of("straight-lines", "awkward")
                .flatMap(file -> TestData.reference(file).properties().stream())
                .flatMap(table -> table.getValue().properties().stream()
                        .map(model -> Arguments.of(table.getKey(), model.getKey(), model.getValue())));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("lines")
    void aLineHasTheIndependentlyComputedFitAndBounds(String table, String model, JsonNode expected) {
        Fit fit = TestData.fit(model, TestData.specimens(table));

        Map<String, Estimate> parameters = fit.parameters(0.95);
        for (String name : List.of("intercept", "slope", "sigma")) {
            assertClose(parameters.get(name).value(), expected.get(name).asDouble(), RELATIVE);
        }
        assertClose(fit.logLikelihood(), expected.get("logLikelihood").asDouble(), RELATIVE);
        assertThat(expected.get("curve")).isNotEmpty();
        for (JsonNode point : expected.get("curve")) {
            double stress = point.get("stress").asDouble();
            Estimate median = fit.medianLife(stress, 0.95);
            assertClose(median.value(), point.get("median").asDouble(), RELATIVE);
            assertClose(
                    fit.life(stress, DESIGN.survival()), point.get("quantile").asDouble(), RELATIVE);
            assertBound(median.lower(), point.get("medianLower"));
            assertBound(median.upper(), point.get("medianUpper"));
            assertBound(fit.characteristicLife(stress, DESIGN), point.get("characteristic"));
        }
    }

    static Stream<Arguments> curves() {

        return TestData.reference("curved-models").properties().stream()
                .flatMap(table -> table.getValue().properties().stream()
                        .map(model -> Arguments.of(
                                table.getKey(),
                                model.getKey(),
                                model.getValue().get("logLikelihood").asDouble())));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("curves")
    void aCurveReachesTheHighestLikelihoodThatManyStartsFound(String table, String model, double expected) {
        assertThat(TestData.fit(model, TestData.specimens(table)).logLikelihood())
                .isCloseTo(expected, within(1e-3));
    }

    @Test
    void ronoldsExampleHasTheExactToleranceFactors() {
        Specimens specimens = TestData.specimens("interlaminar-shear");
        Fit fit = TestData.fit("basquin-lognormal", specimens);
        double deviation =
                E739.of(specimens).orElseThrow().standardDeviation(0.95).value();
        JsonNode factors = TestData.reference("tolerance-factors").at("/ronoldTable6/factors");

        assertThat(fit.method()).isEqualTo(BoundMethod.EXACT);
        assertThat(factors).isNotEmpty();
        for (JsonNode row : factors) {
            double stress = row.get("stress").asDouble();
            double factor = Math.log10(fit.life(stress, 0.5) / fit.characteristicLife(stress, DESIGN)) / deviation;
            assertClose(factor, row.get("exact").asDouble(), RELATIVE);
        }
    }

    @Test
    void oneLevelWithAFixedSlopeHasTheOneSampleFactors() {
        JsonNode rows = TestData.reference("tolerance-factors").get("oneSample");
        Model model = Models.byId("basquin-lognormal", Assumptions.NONE.withFixedSlope(-3));

        assertThat(rows).isNotEmpty();
        for (JsonNode row : rows) {
            int n = row.get("n").asInt();
            if (n < 3) {
                continue;
            }
            Fit fit = model.fit(Specimens.of(IntStream.range(0, n)
                            .mapToObj(i -> Specimen.failure(100, 1e5 + 1e4 * i))
                            .toList()))
                    .orElseThrow();
            double deviation = fit.parameters(0.95).get("sigma").value() * Math.sqrt(n / (n - 1.0));
            Tolerance tolerance = Tolerance.of(
                    row.get("survival").asDouble(), row.get("confidence").asDouble());
            double factor = Math.log10(fit.life(100, 0.5) / fit.characteristicLife(100, tolerance)) / deviation;
            assertClose(factor, row.get("factor").asDouble(), RELATIVE);
        }
    }

    private static void assertBound(double actual, JsonNode expected) {
        assertThat(Math.log10(actual)).isCloseTo(Math.log10(expected.asDouble()), within(DECADES));
    }
}
