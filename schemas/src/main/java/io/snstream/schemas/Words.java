package io.snstream.schemas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers and lists as they read in a sentence. */
public final class Words {
    private static final int LISTED = 5;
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
