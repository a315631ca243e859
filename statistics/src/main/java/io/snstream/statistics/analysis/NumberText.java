package io.snstream.statistics.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as they read in this package's sentences. */
final class NumberText {
    private NumberText() {}

    /** At most this many significant digits, with commas between the thousands. */
    static String of(double value, int digits) {
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
