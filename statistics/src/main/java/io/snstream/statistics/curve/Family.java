package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/** All that a model must supply. {@link Solution} fits it, and {@link CurvedFit} bounds its parameters and curves. */
public interface Family {

    Distribution distribution(Observations data);

    /** In the order of their {@link Term#parameter} indices. Those that have an edge bear their reported names. */
    List<Parameter> parameters(Observations data);

    /** They depend on the specimens alone, so that the fit does too. */
    List<double[]> starts(Observations data);

    List<ReportedParameter> reported();

    /** What the specimens lack before a fit can be tried, as a sentence that names a test that would help. */
    Optional<String> shortage(Specimens specimens);

    /** A specimen's life at x, with its origin if the model has several. */
    Observation draw(Observations data, double[] theta, double x, RandomGenerator random);

    /** The log-likelihood of tests other than lives, for a model that can use them. */
    default Optional<Objective> otherTestsLikelihood(Observations data) {
        return Optional.empty();
    }

    /** Those tests drawn anew. */
    default Strengths drawStrengths(Observations data, double[] theta, RandomGenerator random) {
        return data.specimens().strengths();
    }

    /** Whether a maximum is a real one, and not a spike on a few specimens. */
    default boolean proper(double[] theta, Observations data) {
        return true;
    }

    /**
     * The standard scores, in X, of stresses at which the model changes its behaviour. Far from one the likelihood of a
     * quantile does not feel it, although moving it may be the cheapest way to another life. So bounds try that too.
     */
    default List<Formula> switches() {
        return List.of();
    }

    /** Whether a maximum at a search limit is a fit too, if a second choice: the model then tends to another proper curve. */
    default boolean acceptsSearchLimit() {
        return false;
    }

    /** The indices of parameters along which the likelihood has several ridges. Bounds are sought from their ends too. */
    default List<Integer> multimodalParameters(Observations data) {
        return List.of();
    }

    /** The index of the fatigue limit's mean x. The natural logarithm of its standard deviation comes next. */
    default OptionalInt limit() {
        return OptionalInt.empty();
    }

    default Optional<Transition> transition(Solution solution) {
        return Optional.empty();
    }

    /** What a reader of the fit should know. */
    default List<String> notes(Observations data) {
        return List.of();
    }
}
