package io.snstream.statistics.search;

/**
 * How far a quantity goes in one direction before its profile likelihood falls to a floor.
 *
 * @param value the quantity at {@code point}
 * @param walled whether a wall held it back, so that without the wall it would go further
 * @param finished false if the search gave up above the floor
 */
public record End(Point point, double value, boolean walled, boolean finished) {

    /** This, unless the search gave up on the way: the end is then taken as open, which errs on the safe side. */
    public End orUnbounded(int direction) {
        return finished ? this : new End(point, direction * Double.POSITIVE_INFINITY, false, true);
    }

    /** The value, or an infinity in this direction if the data did not close the end. */
    public double orOpen(int direction) {
        return walled ? direction * Double.POSITIVE_INFINITY : value;
    }
}
