package io.snstream.benchmarks.run;

/**
 * Whether {@code --short} was given, which makes a benchmark end within three minutes on two cores. It is known before
 * a benchmark is constructed, so an option's default may depend on it.
 */
public final class ShortForm {
    public static final String OPTION = "--short";

    private static final double STANDARD_ERRORS = 3;

    private static volatile boolean wanted;

    private ShortForm() {}

    public static void setWanted(boolean value) {
        wanted = value;
    }

    /** One value for the full form and another for the short. */
    public static <T> T choose(T full, T whenShort) {
        return wanted ? whenShort : full;
    }

    /**
     * By how much a share of so few trials may miss its target by chance: three standard errors in the short form. The
     * full form allows nothing.
     */
    public static double samplingError(double target, int trials) {
        return wanted ? STANDARD_ERRORS * Math.sqrt(target * (1 - target) / trials) : 0;
    }
}
