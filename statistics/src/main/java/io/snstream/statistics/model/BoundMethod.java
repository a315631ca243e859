package io.snstream.statistics.model;

/** How a fit's intervals and characteristic curve are computed. */
public enum BoundMethod {
    /** From the t, non-central t and χ² distributions: a lognormal line without run-outs. */
    EXACT,
    /** From the third-order statistic r* of Fraser, Reid and Wu (1999). */
    MODIFIED_LIKELIHOOD_RATIO,
    /** From the profile likelihood. At a lab's sample sizes such a bound holds less often than it says. */
    LIKELIHOOD_RATIO,
    /** The same, but the characteristic curve takes its critical values from a seeded parametric bootstrap. */
    BOOTSTRAP_LIKELIHOOD_RATIO;

    /** Whether the characteristic curve must be marked as one that may hold less often than it says. */
    public boolean approximate() {
        return this == LIKELIHOOD_RATIO;
    }
}
