package io.snstream.statistics.specimen;

/** The scale on which a model measures stress: its x. */
public enum StressScale {
    LOGARITHMIC,
    LINEAR;

    public double toX(double stress) {
        return this == LOGARITHMIC ? Math.log10(stress) : stress;
    }

    /** The stress at x, or 0 where a linear scale has run below zero. */
    public double toStress(double x) {
        return this == LOGARITHMIC ? Math.pow(10, x) : Math.max(0, x);
    }
}
