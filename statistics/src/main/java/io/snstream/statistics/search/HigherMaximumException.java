package io.snstream.statistics.search;

/** A profile has led to a better maximum than the one that it started from. */
public final class HigherMaximumException extends RuntimeException {
    private final transient Point maximum;

    HigherMaximumException(Point maximum) {
        super(null, null, false, false);
        this.maximum = maximum;
    }

    public Point maximum() {
        return maximum;
    }
}
