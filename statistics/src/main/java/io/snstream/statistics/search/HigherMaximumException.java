package io.snstream.statistics.search;

/** A profile has led to a better maximum than the one that it started from. */
public final class HigherMaximumException extends RuntimeException {
    private final transient Evaluation maximum;

    HigherMaximumException(Evaluation maximum) {
        super(null, null, false, false);
        this.maximum = maximum;
    }

    public Evaluation maximum() {
        return maximum;
    }
}
