package io.snstream.ingest.heading;

import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How many cycles one unit of a column stands for. Each method gives NaN where that is not known. */
public final class LifeScale {

    /** "N × 10^-3" and "N / 1000" describe the same column as "N (× 10^3)", so the sign and the operator do not count. */
    static final Pattern POWER = Pattern.compile(
            "(?:(?<![a-zA-Z])[xX] ?|[×*·/] ?)?(?<![\\d=.])(?:(?:10 ?(?:\\^|\\*\\*)\\(?-?|10?[eE][+-]?0?)(\\d)\\)?|(?:1[,.' ]?|')(000(?:[,.' ]?000)?)'?s?|000s)(?![\\d.])");

    private LifeScale() {}

    public static double of(Heading heading) {
        double named = ofWords(heading.words());
        double stated = heading.units().stream()
                .flatMap(unit -> Arrays.stream(unit.split("; ?|, ", -1)))
                .filter(unit -> !isLegend(unit))
                .mapToDouble(LifeScale::ofUnit)
                .distinct()
                .reduce(1, (a, b) -> a * b);
        return named == stated ? named : named * stated;
    }

    /** Of the text in brackets, in a row of units or after a number. */
    public static double ofUnit(String unit) {
        Matcher power = POWER.matcher(unit);
        double factor = !power.find()
                ? 1
                : Math.pow(10, power.group(1) != null ? Integer.parseInt(power.group(1)) : zeros(power.group(2)));
        String words = Vocabulary.without("life.unit", Text.words(power.replaceFirst(" ")))
                .replaceFirst("^x(?=\\d)", "")
                .replaceFirst("^(log ?10|log|lg|ln)( scale)?$", "");
        if (words.matches("1?|h|hours?")) {
            return factor;
        }
        if (words.matches("10 ?[3-7]")) {
            return factor * Math.pow(10, words.charAt(words.length() - 1) - '0');
        }
        if (words.matches("2|half")) {
            return factor / 2;
        }
        double named = words.matches("m|mega") ? 1e6 : words.contains(" ") ? 1 : ofWords(words);
        return named == 1 ? Double.NaN : named * factor;
    }

    /** Whether a title says that the lives are in thousands or millions. "Run-out at 2 million cycles" does not. */
    public static double ofTitle(String title) {
        String plain = Text.plainSymbols(title);
        Matcher power = Pattern.compile("(?:^|[^\\d ]) *([×xX] ?10[\\^0].*)").matcher(plain);
        String words = Text.words(plain);
        if (!Vocabulary.mentions(Field.CYCLES.key(), words) && !plain.matches("[(\\[×x].{0,12}")) {
            return 1;
        }
        if (power.find()) {
            Matcher factor = POWER.matcher(power.group(1));
            return factor.lookingAt() ? ofUnit(factor.group()) : 1;
        }
        return words.matches(".*(\\d|one|two|five|ten) ?(mi|th|k|万).*") ? 1 : ofWords(words);
    }

    private static boolean isLegend(String unit) {
        return unit.contains("=") || Vocabulary.mentions("says.runout", Text.words(unit));
    }

    private static int zeros(@Nullable String digits) {
        return digits == null || digits.length() == 3 ? 3 : 6;
    }

    private static double ofWords(String words) {
        if (words.equals(Field.CYCLES.key())) {
            return 1;
        }
        double half = words.matches(".*(reversals|\\b2 ?n ?f?\\b).*") ? 0.5 : 1;
        if (words.matches(".*\\b(m|mega)cycles?\\b.*") || Vocabulary.mentions("million", words)) {
            return 1e6 * half;
        }
        if (words.matches(".*\\b(k|kilo)(cycles?|lw|ssp)?\\b.*") || Vocabulary.mentions("thousand", words)) {
            return 1e3 * half;
        }
        return words.contains("万") ? 1e4 * half : half;
    }
}
