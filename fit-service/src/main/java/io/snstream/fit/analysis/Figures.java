package io.snstream.fit.analysis;

import io.snstream.schemas.report.Interval;
import io.snstream.statistics.model.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** Rounds computed numbers for the report. Nine digits are more than any test holds, and hide rounding noise. */
final class Figures {
    private static final MathContext REPORTED = new MathContext(9);

    private Figures() {}

    /** Throws on NaN, so that a model whose arithmetic went wrong fails and shows no number. */
    static double of(double value) {
        return rounded(value, REPORTED);
    }

    static Interval of(Estimate estimate) {
        return new Interval(of(estimate.value()), of(estimate.lower()), of(estimate.upper()));
    }

    static Map<String, Interval> of(Map<String, Estimate> estimates) {
        Map<String, Interval> intervals = new LinkedHashMap<>();
        estimates.forEach((name, estimate) -> intervals.put(name, of(estimate)));
        return intervals;
    }

    static double rounded(double value, MathContext digits) {
        if (Double.isNaN(value)) {
            throw new ArithmeticException("a result is not a number");
        }
        return Double.isInfinite(value)
                ? value
                : new BigDecimal(value).round(digits).doubleValue();
    }
}
