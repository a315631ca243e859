package io.snstream.statistics.line;

/**
 * A function ψ of the line that is held fixed by a linear constraint, {@code level·a + tilt·b + ψ·tau = target}.
 * Quantiles, the slope and sigma are all of this kind, so one procedure bounds them all.
 */
record Quantity(double level, double tilt, double target) {
    /** The change in v for a unit of u. */
    static final Quantity TILT = new Quantity(0, -1, 0);

    /** Sigma, in units of v. */
    static final Quantity SIGMA = new Quantity(0, 0, 1);

    /** The v at {@code u} whose standardised scatter is {@code e}. */
    static Quantity quantile(double u, double e) {
        return new Quantity(-1, -u, e);
    }

    boolean isSigma() {
        return level == 0 && tilt == 0;
    }

    double of(Vector line) {
        return (target - level * line.a() - tilt * line.b()) / line.tau();
    }

    /** The normal of the plane of lines on which this quantity is {@code psi}. */
    Vector normal(double psi) {
        return new Vector(level, tilt, psi);
    }
}
