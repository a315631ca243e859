package io.snstream.statistics.model;

/** How a fit's intervals and characteristic curve are computed. */
public enum BoundMethod {
    /** From the t, non-central t and χ² distributions: a lognormal line without run-outs. */
    EXACT,
    /** From the third-order statistic r* of Fraser, Reid and Wu (1999). */
    MODIFIED_LIKELIHOOD_RATIO
}
