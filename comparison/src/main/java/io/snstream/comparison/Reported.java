package io.snstream.comparison;

import io.snstream.schemas.report.Comparison.TestResult;
import io.snstream.schemas.report.Interval;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.numeric.Rounding;
import io.snstream.statistics.regression.SignificanceTest;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The library's values as a comparison carries them: to nine digits, like the rest of a report. */
final class Reported {
    private static final int DIGITS = 9;

    private Reported() {}

    /** Throws on NaN, so that arithmetic that went wrong shows no number. */
    static double number(double value) {
        if (Double.isNaN(value)) {
            throw new ArithmeticException("a result is not a number");
        }
        return Double.isInfinite(value) ? value : Rounding.toDigits(value, DIGITS);
    }

    static @Nullable Double number(OptionalDouble value) {
        return value.isPresent() ? number(value.orElseThrow()) : null;
    }

    static Interval interval(Estimate estimate) {
        return new Interval(number(estimate.value()), number(estimate.lower()), number(estimate.upper()));
    }

    static TestResult test(SignificanceTest test) {
        return new TestResult(
                number(test.p()),
                number(test.statistic()),
                test.freedom().stream().map(freedom -> number(freedom)).toList(),
                test.rejects());
    }
}
