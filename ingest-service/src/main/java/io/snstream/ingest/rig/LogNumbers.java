package io.snstream.ingest.rig;

import io.snstream.ingest.reading.Decimal;
import io.snstream.ingest.reading.DecodedText;
import java.util.stream.IntStream;

/** Parses a number straight from a log's bytes. Making a string of each would take several times as long as reading the file. */
final class LogNumbers {

    private static final int MAX_DIGITS = 17;
    private static final double[] POWERS = IntStream.rangeClosed(0, MAX_DIGITS)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private LogNumbers() {}

    /** NaN for anything but a number. Rigs write nothing between thousands, so a point and a comma are both decimal. */
    static double read(byte[] bytes, int from, int to) {
        int quoted = from < to && bytes[from] == '"' ? 1 : 0;
        int first = from + quoted;
        boolean negative = first < to && bytes[first] == '-';
        long mantissa = 0;
        int digits = 0;
        int whole = -1;
        for (int i = negative ? first + 1 : first; i < to - quoted; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9 && digits < MAX_DIGITS) {
                mantissa = 10 * mantissa + digit;
                digits++;
            } else if (whole < 0 && isMark(bytes[i])) {
                whole = digits;
            } else {
                return readAsText(bytes, from, to);
            }
        }
        return value(negative ? -mantissa : mantissa, digits, whole);
    }

    private static boolean isMark(byte character) {
        return character == '.' || character == ',';
    }

    private static double value(long mantissa, int digits, int whole) {
        return digits == 0 ? Double.NaN : mantissa / POWERS[whole < 0 ? 0 : digits - whole];
    }

    private static double readAsText(byte[] bytes, int from, int to) {
        String text = DecodedText.line(bytes, from, to).replace("\"", "").strip();
        double comma = Decimal.COMMA.read(text);
        return text.contains(",") && !Double.isNaN(comma) ? comma : Decimal.POINT.read(text);
    }
}
