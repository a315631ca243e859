package io.snstream.ingest.reading;

import java.util.Map;
import java.util.regex.Pattern;

/** Units of stress, load, size and strain. Each factor is NaN for a spelling that is not such a unit. */
public final class Units {

    private static final double POUND_FORCE = 4.4482216152605;
    private static final Map<String, Double> NEWTONS = Map.of(
            "n",
            1.0,
            "kn",
            1e3,
            "dan",
            10.0,
            "kgf",
            9.80665,
            "kp",
            9.80665,
            "lbf",
            POUND_FORCE,
            "lbs",
            POUND_FORCE,
            "kip",
            1e3 * POUND_FORCE);
    private static final Map<String, Double> MILLIMETRES = Map.of("mm", 1.0, "cm", 10.0, "m", 1e3, "in", 25.4);

    private static final Map<String, Double> STRAINS =
            Map.of("1?|mm/mm|m/m|in/in", 1.0, "%|percent", 1e-2, "‰|mm/m", 1e-3, "microstrain|[µμu]m/m|[µμ]ε", 1e-6);

    /** The spellings of the units of stress, as a regular expression. */
    public static final String STRESSES = "[kMG]?Pa|(?:M?N|kgf?|kp)/mm?\\^?[2²]|ksi|psi|МПа|兆帕";

    private static final Pattern STRESS = Pattern.compile("(?iu)" + STRESSES);

    private Units() {}

    public static boolean isStress(String unit) {
        return STRESS.matcher(unit).matches();
    }

    public static boolean isLoad(String unit) {
        return !Double.isNaN(newtons(unit));
    }

    /** As a plain ratio. */
    public static double strain(String unit) {
        return STRAINS.entrySet().stream()
                .filter(entry -> unit.matches("(?i)" + entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    public static double newtons(String unit) {
        return NEWTONS.getOrDefault(Text.words(unit).replace(" ", ""), Double.NaN);
    }

    public static double millimetres(String unit) {
        return MILLIMETRES.getOrDefault(Text.words(unit), Double.NaN);
    }

    public static double squareMillimetres(String unit) {
        String plain = Text.words(unit).replace(" ", "");
        return plain.endsWith("2") ? Math.pow(millimetres(plain.substring(0, plain.length() - 1)), 2) : Double.NaN;
    }
}
