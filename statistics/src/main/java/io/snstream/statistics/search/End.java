package io.snstream.statistics.search;

/**
 * How far a quantity goes in one direction before its profile likelihood falls to a floor.
 *
 * @param value the quantity at {@code point}; infinite if the search could not finish
 * @param walled whether a wall held it back, so that without the wall it would go further
 */
public record End(Point point, double value, boolean walled) {

    /** The value, or an infinity in this direction if the data did not close the end. */
    public double orOpen(int direction) {
        return walled ? direction * Double.POSITIVE_INFINITY : value;
    }
}
