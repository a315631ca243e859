package io.snstream.statistics.curve;

import static io.snstream.statistics.TestData.DESIGN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.Models;
import io.snstream.statistics.TestData;
import io.snstream.statistics.formula.Expansion;
import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.search.ProfileBounds;
import io.snstream.statistics.search.ProfiledQuantity;
import io.snstream.statistics.search.TrustRegionNewton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every model that is fitted by search. */
class EngineContractTest {

    static Stream<String> models() {
        return Models.all(Assumptions.NONE).stream()
                .filter(CurvedModel.class::isInstance)
                .map(Model::id);
    }

    private static CurvedFit fit(String model) {
        return (CurvedFit) TestData.fit(model, TestData.specimensFor(model));
    }

    @ParameterizedTest
    @MethodSource("models")
    void gradientsAndHessiansMatchFiniteDifferences(String model) {
        Solution solution = fit(model).solution();
        List<Parameter> parameters = solution.optimiser().parameters();
        double[] theta = solution.theta().clone();
        Arrays.setAll(theta, i -> theta[i] + 0.03 * parameters.get(i).scale() * Math.cos(i));

        for (Objective function : List.of(
                solution.optimiser().likelihood(),
                solution.distribution().score(0, solution.data().line().level()))) {
            Expansion exact = function.at(theta);
            assertThat(function.value(theta)).isCloseTo(exact.value(), within(1e-9));
            for (int i = 0; i < theta.length; i++) {
                double step = 1e-5 * parameters.get(i).scale();
                Expansion above = function.at(moved(theta, i, step));
                Expansion below = function.at(moved(theta, i, -step));
                assertMatches(
                        exact.gradient(i),
                        (above.value() - below.value()) / (2 * step),
                        parameters.get(i).scale());
                for (int j = 0; j <= i; j++) {
                    assertMatches(
                            exact.hessian(i, j),
                            (above.gradient(j) - below.gradient(j)) / (2 * step),
                            parameters.get(i).scale() * parameters.get(j).scale());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void drawnLivesFollowTheDistribution(String model) {
        CurvedFit fit = fit(model);
        Solution solution = fit.solution();
        Random random = new Random(1);

        for (double x :
                new double[] {-solution.data().halfSpan(), 0.3 * solution.data().halfSpan()}) {
            double y = Math.log10(fit.life(solution.data().stress(x), 0.9));
            long failed = Stream.generate(() -> solution.family().draw(solution.data(), solution.theta(), x, random))
                    .limit(10_000)
                    .filter(drawn -> drawn.y() < y)
                    .count();

            assertThat(failed / 1e4)
                    .isCloseTo(
                            fit.failureProbability(solution.data().stress(x), Math.pow(10, Math.min(y, 99))),
                            within(0.012));
        }
    }

    /** A random walk through the parameters that the bound must allow for knows nothing of ridges or derivatives. */
    @ParameterizedTest
    @MethodSource("models")
    void noParametersWithinTheCriticalValueHaveAShorterLifeThanTheBoundAndSomeComeClose(String model) {
        CurvedFit fit = fit(model);
        Solution solution = fit.solution();
        List<double[]> allowed =
                walk(solution, solution.bounds().maximum().value() - Math.pow(StandardNormal.quantile(0.95), 2) / 2);

        for (double share = -0.9; share < 1; share += 0.3) {
            double x = share * solution.data().halfSpan();
            ProfiledQuantity life = solution.distribution().life(x, DESIGN.survival(), 6);
            double bound = Math.log10(fit.characteristicLife(solution.data().stress(x), DESIGN));
            double shortest = allowed.stream().mapToDouble(life::of).min().orElseThrow();

            assertThat(shortest).isBetween(bound - 1e-6, (bound + life.of(solution.theta())) / 2);
        }
    }

    @Test
    void aProfileThatFindsAHigherMaximumRestartsTheFit() {
        // Two peaks with a shallow dip between them. The start lies under the lower one.
        Term a = Term.parameter(0);
        Objective twoPeaks = new Formula(a.logNormalDensity()
                        .logSum(a.plus(-3).logNormalDensity().plus(0.5)))
                .over(Rows.of(0));
        TrustRegionNewton optimiser = new TrustRegionNewton(twoPeaks, List.of(Parameter.of("a", 0.1, -10, 10)));
        ProfileBounds lower = ProfileBounds.among(
                        optimiser, List.of(optimiser.maximise(new double[] {-1}).orElseThrow()), theta -> true)
                .orElseThrow();

        assertThat(lower.maximum().theta()[0]).isLessThan(0.2);
        assertThat(lower.explored().maximum().theta()[0]).isCloseTo(2.98, within(0.01));
    }

    @Test
    void aClimbThatMeetsNoNumberHasNoResult() {
        Objective broken = new Formula(Term.parameter(0).log()).over(Rows.of(0));

        assertThat(new TrustRegionNewton(broken, List.of(Parameter.of("a", 1, -10, 10))).maximise(new double[] {-1}))
                .isEmpty();
    }

    private static List<double[]> walk(Solution solution, double floor) {
        List<Parameter> parameters = solution.optimiser().parameters();
        Random random = new Random(1);
        int walkers = 30;
        List<double[]> visited = new ArrayList<>(Collections.nCopies(walkers, solution.theta()));
        for (int step = 0; step < 4000; step++) {
            // Differences between recent points have the shape of the region.
            double[][] recent = Stream.generate(() ->
                            visited.get(visited.size() - 1 - random.nextInt(Math.min(visited.size(), 5 * walkers))))
                    .limit(3)
                    .toArray(double[][]::new);
            double share = random.nextDouble();
            double[] next = new double[parameters.size()];
            Arrays.setAll(
                    next,
                    i -> Math.max(
                            parameters.get(i).lower(),
                            Math.min(
                                    parameters.get(i).upper(),
                                    recent[0][i]
                                            + share * (recent[1][i] - recent[2][i])
                                            + 0.005 * parameters.get(i).scale() * random.nextGaussian())));
            if (solution.optimiser().likelihood().value(next) >= floor) {
                visited.add(next);
            }
        }
        return visited;
    }

    private static void assertMatches(double exact, double difference, double scale) {
        assertThat(exact * scale).isCloseTo(difference * scale, within(1e-5 * (1 + Math.abs(exact * scale))));
    }

    private static double[] moved(double[] theta, int index, double step) {
        double[] moved = theta.clone();
        moved[index] += step;
        return moved;
    }
}
