package io.snstream.statistics.line;

import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Specimens;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.FDistribution;

/**
 * Tests a line against a quadratic in the same x, run-outs included. The likelihood ratio is referred to the F
 * distribution through F = (exp(2Δℓ/n) − 1)·ν/extra, which is exact for lognormal failures alone. Against χ² it would
 * reject a true line several times too often in a small campaign.
 */
final class CurvatureTest {
    private CurvatureTest() {}

    static OptionalDouble pValue(Specimens specimens, Scatter scatter, Frame frame, Vector line) {
        if (!specimens.failuresSpanLevels()) {
            return OptionalDouble.empty();
        }
        // Two levels cannot show a curve, but they can contradict a fixed slope.
        boolean curved = specimens.levels().size() > 2;
        int freedom = frame.failures() - (curved ? 3 : 2);
        int extra = frame.degreesOfFreedom() - freedom;
        if (extra < 1 || freedom < 1) {
            return OptionalDouble.empty();
        }
        double gain = new Quadratic(specimens, scatter, frame, curved).gainOver(line);
        double f = Math.expm1(2 * gain / frame.failures()) * freedom / extra;
        return OptionalDouble.of(
                Double.isFinite(f) ? 1 - new FDistribution(extra, freedom).cumulativeProbability(f) : 0);
    }
}
