package io.snstream.statistics.plan;

import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import java.util.Map;
import java.util.Optional;

/** An interval that a campaign may set out to narrow. Unlike the precision, it depends on the observed scatter. */
public enum Width {
    LIMIT,
    TRANSITION_LIFE,
    TRANSITION_STRENGTH;

    /** The factor from the interval's lower end to its upper; infinite where one is open. */
    public static double factor(Estimate interval) {
        return interval.lower() > 0 ? interval.upper() / interval.lower() : Double.POSITIVE_INFINITY;
    }

    /** The interval, if the fit has it. */
    public Optional<Estimate> of(Fit fitted, double confidence) {
        return fitted.settled(fit -> switch (this) {
            case LIMIT ->
                fit.fatigueLimit()
                        .map(limit -> limit.median(confidence))
                        .or(() -> fit.transition().isPresent()
                                ? Optional.empty()
                                : asymptote(fit.parameters(confidence)));
            case TRANSITION_LIFE ->
                fit.transition().map(transition -> transition.life().median(confidence));
            case TRANSITION_STRENGTH ->
                fit.transition().map(transition -> transition.strength().median(confidence));
        });
    }

    /** Of a curve whose limit is the same for every specimen. */
    private static Optional<Estimate> asymptote(Map<String, Estimate> parameters) {
        return Optional.ofNullable(parameters.getOrDefault("limit", parameters.get("S0")));
    }
}
