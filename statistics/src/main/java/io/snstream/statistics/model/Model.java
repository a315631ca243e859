package io.snstream.statistics.model;

import io.snstream.statistics.specimen.Specimens;

/** A family of life distributions that can be fitted to specimens by maximum likelihood. Immutable. */
public interface Model {
    /** The name in settings and reports, such as {@code basquin-lognormal}. */
    String id();

    ModelDescriptor descriptor();

    FitOutcome fit(Specimens specimens);

    /**
     * The same answer as {@link #fit}, found sooner where an earlier fit to similar specimens can help. A model with
     * several maxima must ignore {@code earlier}, or its answer would depend on the order of the results.
     */
    default FitOutcome refit(Specimens specimens, Fit earlier) {
        return fit(specimens);
    }
}
