package io.snstream.schemas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and lists as they read in a sentence. */
public final class Words {
    private static final int LISTED = 5;
    private static final int LIFE_DIGITS = 3;
    private static final double SHORTEST_GROUPED = 1000;
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e12;

    private Words() {}

    /** At most this many significant digits, without trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return value < 0 ? "-infinite" : "infinite";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN);
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** The same, with commas between the thousands of a whole number. */
    public static String grouped(double value, int digits) {
        String plain = number(value, digits);
        return value >= SHORTEST_GROUPED && plain.matches("\\d+")
                ? String.format(Locale.ROOT, "%,d", Long.parseLong(plain))
                : plain;
    }

    public static String percent(double share) {
        return number(100 * share, 8) + "%";
    }

    public static String life(double cycles) {
        return grouped(cycles, LIFE_DIGITS);
    }

    /** A design value is rounded down, so that the printed one keeps the promise too. */
    public static String designLife(double cycles) {
        return life(roundedDown(cycles, LIFE_DIGITS));
    }

    public static String designStress(double stress) {
        return number(roundedDown(stress, LIFE_DIGITS + 1), LIFE_DIGITS + 1);
    }

    public static double roundedDown(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits, RoundingMode.FLOOR))
                        .doubleValue()
                : value;
    }

    /** "1 failure", "3 failures". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few names in quotes, and how many more there are. */
    public static String names(Collection<String> names) {
        String first =
                names.stream().limit(LISTED).map(name -> '"' + name + '"').collect(Collectors.joining(", "));
        return names.size() > LISTED ? first + " and " + (names.size() - LISTED) + " more" : first;
    }
}
