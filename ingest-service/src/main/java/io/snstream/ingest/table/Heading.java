package io.snstream.ingest.table;

import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Units;
import io.snstream.schemas.event.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column's heading, taken apart.
 *
 * @param words without the unit, as {@link Text#words} gives them
 * @param unit from brackets, from after a slash or "in", or from the row of units; else empty
 */
record Heading(String text, String words, String unit) {

    private static final int LONGEST = 120;
    private static final String STRESS_UNITS = "[kMG]?Pa|N/mm\\^?[2²]|kgf?/mm\\^?[2²]|ksi|psi";
    private static final String UNITS = STRESS_UNITS + "|kN|kgf|lbf|kip|mm\\^?[2²]?|Hz|%";
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern TRAILING = Pattern.compile("(?i)(?:[ _,/]+(?:(?:in|en) )?(" + UNITS
            + ")|(?:\\s*/\\s*| in | en )(N|-|1)|[ ,/]+([x×*]? ?(?:10\\^\\d|1000)))$");
    private static final Pattern COUNT = Pattern.compile(
            "\\b(cycles?|n ?f?|x|in|of|count|schwingspiele|lastwechsel|lw|ssp|zyklen|ciclos|de|to failure)\\b");

    private static final Map<String, Double> LIFE_UNITS = Map.of(
            "1?|h|hours?", 1.0,
            "k|kcycles?|kilocycles|10 ?3|1e3|1 ?000s?|thousands?|tsd|tausend|milliers|miles", 1e3,
            "mcycles?|megacycles|10 ?6|1e6|millions?|mio|millionen|millones", 1e6,
            "reversals|2 ?n ?f?|2|half", 0.5);

    /** {@code below} is the cell in the row of units, or empty. */
    static Heading of(String cell, String below) {
        String text = cell.length() > LONGEST ? cell.substring(0, LONGEST) : cell;
        Matcher brackets = BRACKETS.matcher(text);
        String unit = brackets.results().map(found -> found.group(1).strip()).collect(Collectors.joining(" "));
        String rest = brackets.replaceAll(" ").strip();
        Matcher trailing = TRAILING.matcher(rest);
        if (trailing.find()) {
            unit += " "
                    + Stream.of(trailing.group(1), trailing.group(2), trailing.group(3))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse("");
            rest = rest.substring(0, trailing.start());
        }
        String stated = BRACKETS.matcher(below).replaceAll("$1").strip();
        unit = (unit.strip().equalsIgnoreCase(stated) || stated.matches("[-–]") ? unit : unit + " " + stated).strip();
        return new Heading(
                text,
                text.equals("#") ? "no" : Text.words(rest.replaceAll("(?<=[a-z]{3})(?=[A-Z][a-z])", " ")),
                unit.equals("-") ? "" : unit);
    }

    /** Whether a cell could stand in a row of units. */
    static boolean isUnit(String cell) {
        return cell.length() < LONGEST
                && (BRACKETS.matcher(cell).matches()
                        || cell.matches("(?i)" + UNITS + "|[-–N]|s|h")
                        || !Double.isNaN(scale(Text.words(cell))));
    }

    Optional<Field> field() {
        boolean stress = unit.matches("(?i)" + STRESS_UNITS);
        if (stress && (Field.LOAD.headedBy(words) || Field.STRESS.headedBy("stress " + words))) {
            return Optional.of(Field.STRESS);
        }
        Optional<Field> field =
                Arrays.stream(Field.values()).filter(one -> one.headedBy(words)).findFirst();
        if (field.isEmpty() && !Double.isNaN(Units.newtons(unit)) && words.matches("f|p")) {
            return Optional.of(Field.LOAD);
        }
        return words.matches("a ?0?") && !Double.isNaN(Units.squareMillimetres(unit)) ? Optional.of(Field.AREA) : field;
    }

    Optional<Measure> measure() {
        String all = words + " " + Text.words(unit);
        if (all.matches(".*(range|delta|schwingbreite|etendue|rango).*")) {
            return Optional.of(Measure.RANGE);
        }
        if (all.matches(".*(amp|altern|ausschlag|\\b(s|sigma|f|p) ?a\\b).*")) {
            return Optional.of(Measure.AMPLITUDE);
        }
        return Optional.of(Measure.MAXIMUM).filter(peak -> all.matches(".*(max|peak|ober).*"));
    }

    /** The one unit of stress or load among whatever else the brackets hold; failing that, all but a word for the measure. */
    String bareUnit() {
        List<String> known = Arrays.stream(unit.split("[ ,;]+"))
                .filter(word -> word.matches("(?i)" + STRESS_UNITS) || !Double.isNaN(Units.newtons(word)))
                .toList();
        String bare = known.size() == 1 && !unit.matches(".*(/ | /|\\^\\d |\\d00).*")
                ? known.get(0)
                : unit.replaceAll("(?i)\\b(amplitude|range|max(imum)?|peak)\\b[.,]?", "")
                        .strip();
        return bare.equalsIgnoreCase("MPa") ? "MPa" : bare;
    }

    /** The cycles that one unit of this column stands for. NaN where that is not known. */
    double cyclesPerUnit() {
        double named = words.matches(".*\\b(k|kilo)cycles?\\b.*")
                ? 1e3
                : words.matches(".*\\b(m|mega)cycles?\\b.*")
                        ? 1e6
                        : words.matches(".*(reversals|\\b2 ?n ?f?\\b).*") ? 0.5 : 1;
        double stated = scale(Text.words(unit));
        return named == stated ? named : named * stated;
    }

    boolean logarithmic() {
        return Text.words(text).matches("(.* )?(log|lg|ln|log10|logn|lgn|logs)( .*)?");
    }

    private static double scale(String unit) {
        String bare =
                COUNT.matcher(unit.replaceFirst("^x(?=\\d)", "")).replaceAll("").strip();
        return LIFE_UNITS.entrySet().stream()
                .filter(entry -> bare.matches(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }
}
