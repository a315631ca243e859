package io.snstream.report.query;

import io.snstream.schemas.ModelIds;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stress, a life, or both. Its faults are {@link IllegalArgumentException}s, worded for people.
 *
 * @param model null for the design curve's
 */
public record CurveQuery(
        @Nullable Double stress,
        @Nullable Double cycles,
        @Nullable String model) {
    /** As for a result. */
    private static final double LARGEST = 1e30;

    /** Without separators between thousands, which could also be a decimal comma. */
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    public CurveQuery {
        if (stress == null && cycles == null) {
            throw new IllegalArgumentException("Give a stress, a number of cycles, or both.");
        }
        requireInRange("stress", stress);
        requireInRange("cycles", cycles);
        if (model != null && !ModelIds.ALL.contains(model)) {
            throw new IllegalArgumentException(
                    "There is no such model. There are " + String.join(", ", ModelIds.ALL) + ".");
        }
    }

    /** From the texts of a query or a command line. */
    public static CurveQuery parse(@Nullable String stress, @Nullable String cycles, @Nullable String model) {
        return new CurveQuery(number(stress), number(cycles), model);
    }

    private static @Nullable Double number(@Nullable String text) {
        if (text == null) {
            return null;
        }
        // In a query, the plus of 2e+6 arrives as a space.
        String plain = text.strip().replaceFirst("(?<=[eE]) ", "+");
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    }

    private static void requireInRange(String name, @Nullable Double value) {
        if (value != null && !(value >= 1 / LARGEST && value <= LARGEST)) {
            throw new IllegalArgumentException(
                    "The " + name + " must be a number from 1e-30 to 1e30, written as 300.5 or 2e6.");
        }
    }
}
