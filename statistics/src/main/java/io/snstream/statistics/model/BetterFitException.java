package io.snstream.statistics.model;

/**
 * The search for a bound has come upon a higher maximum than the fit's own. Every number of the old fit is then void:
 * start again from {@link #better}, or let {@link Fit#settled} do so.
 */
public final class BetterFitException extends RuntimeException {
    private final transient Fit better;

    public BetterFitException(Fit better) {
        super("a profile found a higher maximum; use the better fit");
        this.better = better;
    }

    public Fit better() {
        return better;
    }
}
