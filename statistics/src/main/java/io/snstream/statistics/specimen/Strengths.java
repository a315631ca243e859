package io.snstream.statistics.specimen;

import io.snstream.statistics.numeric.Require;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What is known of a material's strength besides its fatigue lives.
 *
 * @param stated the static strength, where it is known from elsewhere
 * @param statics the results of static tests, in rising order
 * @param residuals for those run-outs that were then pulled to failure, in a fixed order
 */
public record Strengths(OptionalDouble stated, List<Double> statics, List<Residual> residuals) {
    public static final Strengths NONE = new Strengths(OptionalDouble.empty(), List.of(), List.of());

    public Strengths {
        stated.ifPresent(value -> Require.positive("the static strength", value));
        statics.forEach(value -> Require.positive("a static strength", value));
        statics = statics.stream().sorted().toList();
        residuals = residuals.stream()
                .sorted(Comparator.comparingDouble(Residual::stress)
                        .thenComparingDouble(Residual::cycles)
                        .thenComparingDouble(Residual::strength))
                .toList();
    }

    public static Strengths ofStaticTests(List<Double> statics) {
        return new Strengths(OptionalDouble.empty(), statics, List.of());
    }

    /** Rm: the stated value, else the mean of the static tests. */
    public OptionalDouble staticStrength() {
        return stated.isPresent()
                ? stated
                : statics.stream().mapToDouble(Double::doubleValue).average();
    }

    /** The strength that was left after a run-out, which must be among the specimens too. */
    public record Residual(double stress, double cycles, double strength) {
        public Residual {
            Require.positive("stress", stress);
            Require.positive("cycles", cycles);
            Require.positive("a residual strength", strength);
        }
    }
}
