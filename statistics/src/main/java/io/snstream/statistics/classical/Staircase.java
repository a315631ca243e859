package io.snstream.statistics.classical;

import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.StressScale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Dixon and Mood's estimate of the fatigue strength from an up-and-down test: one step down after each failure, and one
 * up after each run-out. With n the count of the rarer outcome at level i, N = Σn, A = Σi·n and B = Σi²·n,
 *
 * <pre>mean = lowest + step·(A/N ∓ ½),   deviation = 1.62·step·((N·B − A²)/N² + 0.029)</pre>
 *
 * where the sign is minus if failures are the rarer. The deviation holds only where that fraction exceeds 0.3.
 *
 * @param from the index of the first test used, and {@code to} that past the last
 * @param scale on which the steps are equal. The step and the deviation are on it too.
 * @param median the strength, as a stress
 * @param cycles the shortest run-out, and so the life that the strength is for
 */
public record Staircase(
        int from, int to, StressScale scale, double step, double median, OptionalDouble deviation, double cycles) {
    /** Fewer could be chance. */
    public static final int FEWEST_TESTS = 6;

    /** A step may be off by this share of itself, for load jitter and rounded stresses. */
    private static final double STEP_TOLERANCE = 0.15;

    private static final double MIN_SPREAD = 0.3;

    /** Steps below this share of the stress are jitter within one level. */
    private static final double SMALLEST_STEP = 0.005;

    /** The longest unbroken staircase among tests in their order, less the run-in before its first change of outcome. */
    public static Optional<Staircase> within(List<Specimen> tests) {
        List<Staircase> found = new ArrayList<>();
        for (StressScale scale : List.of(StressScale.LINEAR, StressScale.LOGARITHMIC)) {
            int from = 0;
            while (from + 1 < tests.size()) {
                int to = tests.get(from).failed() == tests.get(from + 1).failed() ? from : end(tests, from, scale);
                if (to - from >= FEWEST_TESTS) {
                    of(tests, from, to, scale).ifPresent(found::add);
                }
                from = Math.max(from + 1, to - 1);
            }
        }
        return found.stream()
                .max(Comparator.<Staircase>comparingInt(one -> one.to - one.from)
                        .thenComparing(one -> -one.unevenness(tests)));
    }

    private static int end(List<Specimen> tests, int from, StressScale scale) {
        double step = step(tests, from, scale);
        if (step <= 0 || Math.abs(tests.get(from + 1).stress() / tests.get(from).stress() - 1) < SMALLEST_STEP) {
            return from;
        }
        int last = from + 1;
        while (last + 1 < tests.size() && Math.abs(step(tests, last, scale) - step) <= STEP_TOLERANCE * step) {
            last++;
        }
        return last + 1;
    }

    /** From this test to the next, positive in the direction that its outcome calls for. */
    private static double step(List<Specimen> tests, int index, StressScale scale) {
        double rise = scale.toX(tests.get(index + 1).stress())
                - scale.toX(tests.get(index).stress());
        return tests.get(index).failed() ? -rise : rise;
    }

    /** Nothing, if a specimen was stopped before another had failed: it might have failed too. */
    private static Optional<Staircase> of(List<Specimen> tests, int from, int to, StressScale scale) {
        Map<Boolean, List<Specimen>> byOutcome =
                tests.subList(from, to).stream().collect(Collectors.partitioningBy(Specimen::failed));
        List<Specimen> failures = Objects.requireNonNull(byOutcome.get(true));
        List<Specimen> runouts = Objects.requireNonNull(byOutcome.get(false));
        double cycles = runouts.stream().mapToDouble(Specimen::cycles).min().orElseThrow();
        if (failures.stream().anyMatch(failure -> failure.cycles() > cycles)) {
            return Optional.empty();
        }
        double step = IntStream.range(from, to - 1)
                .mapToDouble(i -> step(tests, i, scale))
                .average()
                .orElseThrow();
        boolean byFailures = failures.size() <= runouts.size();
        double[] levels = (byFailures ? failures : runouts)
                .stream().mapToDouble(test -> scale.toX(test.stress())).toArray();
        double spread = StatUtils.populationVariance(levels) / (step * step);
        return Optional.of(new Staircase(
                from,
                to,
                scale,
                step,
                scale.toStress(StatUtils.mean(levels) + (byFailures ? -step : step) / 2),
                spread > MIN_SPREAD ? OptionalDouble.of(1.62 * step * (spread + 0.029)) : OptionalDouble.empty(),
                cycles));
    }

    private double unevenness(List<Specimen> tests) {
        return IntStream.range(from, to - 1)
                .mapToDouble(i -> Math.abs(step(tests, i, scale) / step - 1))
                .sum();
    }
}
