package io.snstream.statistics.limit;

import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.statistics.formula.Expansion;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ChebyshevSumTest {
    private final double[] arguments = new Random(1).doubles(1000, 3, 7).toArray();

    @Test
    void aSmoothFunctionHasTheSumOfItsValues() {
        DoubleUnaryOperator function = y -> Math.log(1 + y * y) + Math.sin(3 * y);

        assertClose(
                sum(function).orElseThrow().value(),
                Arrays.stream(arguments).map(function).sum(),
                1e-13);
    }

    @Test
    void aFunctionWithACornerOrWithoutAValueIsRefused() {
        assertThat(sum(y -> 1e-4 * Math.abs(y - 4.3))).isEmpty();
        assertThat(sum(y -> Math.log(y - 3.5))).isEmpty();
    }

    private Optional<Expansion> sum(DoubleUnaryOperator function) {
        return new ChebyshevSum(arguments).of(y -> Expansion.constant(0, function.applyAsDouble(y)));
    }
}
