package io.snstream.statistics.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A model at its maximum likelihood. Lives are in cycles and stresses in the specimens' unit. Immutable.
 *
 * <p>Intervals are computed when asked for. One whose search does not converge throws; it never returns a guess. A model with several maxima may, rarely, throw
 * {@link BetterFitException}.
 */
public interface Fit {
    /** Of the base-10 logarithms of the lives, for every model, so that AIC compares across them. */
    double logLikelihood();

    /** The number of parameters that were estimated. */
    int parameterCount();

    default double aic() {
        return 2 * parameterCount() - 2 * logLikelihood();
    }

    BoundMethod method();

    /** The parameters by name, in the model's own order, with two-sided intervals. */
    Map<String, Estimate> parameters(double confidence);

    /** The probability of failing within {@code cycles}. */
    double failureProbability(double stress, double cycles);

    /** The logarithm of the density of log10 life. */
    double logDensity(double stress, double cycles);

    /** The estimate of the life that the share {@code survival} outlives. */
    double life(double stress, double survival);

    /** The median life with its two-sided interval. */
    Estimate medianLife(double stress, double confidence);

    /** The design life: the one-sided lower bound on {@link #life}. */
    double characteristicLife(double stress, Tolerance tolerance);

    /** Whether life falls as stress rises. Only then are there strengths. */
    boolean fallsWithStress();

    /** The stress at which {@link #life} is {@code cycles}, or 0 if there is none. */
    double strength(double cycles, double survival);

    /** The highest stress at which {@link #characteristicLife} is {@code cycles}, or 0 if there is none. */
    double characteristicStrength(double cycles, Tolerance tolerance);

    /** For a straight line, the p-value of its test against a quadratic, where the data allow that test. */
    default OptionalDouble lackOfFit() {
        return OptionalDouble.empty();
    }

    /** The parameters that rest on an edge of their range, where the model becomes a simpler one. */
    default List<String> atBoundary() {
        return List.of();
    }

    /** Sentences that a reader of this fit should know. */
    default List<String> notes() {
        return List.of();
    }

    default Optional<FatigueLimit> fatigueLimit() {
        return Optional.empty();
    }

    default Optional<Transition> transition() {
        return Optional.empty();
    }

    /** The same fit, with a characteristic curve that is fit to be signed. That may take seconds to compute. */
    default Fit calibrated() {
        return this;
    }

    /** Reads numbers off this fit, and starts again on the better one if that comes upon a higher maximum. */
    default <T> T settled(Function<Fit, T> reading) {
        try {
            return reading.apply(this);
        } catch (BetterFitException e) {
            return e.better().settled(reading);
        }
    }
}
