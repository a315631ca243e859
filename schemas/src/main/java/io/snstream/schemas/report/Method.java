package io.snstream.schemas.report;

/** How a model's intervals and characteristic curve were computed. */
public enum Method {
    EXACT,
    MODIFIED_LIKELIHOOD_RATIO,
    LIKELIHOOD_RATIO,
    BOOTSTRAP_LIKELIHOOD_RATIO
}
