package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Term;
import io.snstream.statistics.specimen.Origin;

/**
 * A specimen as the formulas see it.
 *
 * @param x log10 stress, less the centre of its {@link Observations}
 * @param y log10 cycles
 */
public record Observation(double x, double y, boolean failed, Origin origin) {
    /** The columns that a model's terms read. */
    public static final Term X = Term.column(0);

    public static final Term Y = Term.column(1);

    /** A life that a model has drawn. An infinite one is a run-out at any count. */
    public static Observation failure(double x, double y) {
        return new Observation(x, y, true, Origin.UNKNOWN);
    }
}
