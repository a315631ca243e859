package io.snstream.statistics.search;

import java.util.List;

/**
 * How far a quantity goes in one direction before its profile likelihood falls to a floor.
 *
 * @param value the quantity at {@code point}
 * @param atSearchLimit whether a search limit held it back, so that it would otherwise go further
 * @param finished false if the search gave up above the floor
 */
public record ProfileEnd(Evaluation point, double value, boolean atSearchLimit, boolean finished) {
    /** Among equals, the first. */
    public static ProfileEnd furthest(List<ProfileEnd> ends, int direction) {
        return ends.stream()
                .reduce((one, other) -> direction * other.value > direction * one.value ? other : one)
                .orElseThrow();
    }

    /** The value, or an infinity in this direction if neither the data nor the search closed the end. */
    public double orOpen(int direction) {
        return atSearchLimit || !finished ? direction * Double.POSITIVE_INFINITY : value;
    }
}
