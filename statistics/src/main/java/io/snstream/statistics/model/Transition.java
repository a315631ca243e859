package io.snstream.statistics.model;

import java.util.List;

/** Where a duplex curve passes from surface to internal failures (Paolino et al., 2015). */
public interface Transition {

    /** The Transition Fatigue Life, in cycles (Eq. 11 and 12). */
    Variable life();

    /** The Transition Fatigue Strength: the strength at the median transition life (Eq. 8 and 20). */
    Variable strength();

    /** The probability that a failure at this stress and life started inside the specimen. */
    double internalProbability(double stress, double cycles);

    /** The life or the strength of the transition. */
    interface Variable {

        /** The median, with its likelihood-ratio interval: the uncertainty region. It is no design limit. */
        Estimate median(double confidence);

        /** The value that is not exceeded with this probability. */
        double quantile(double probability);

        /** The median's profile likelihood, by rising value, out to beyond the ends of its interval. */
        List<ProfilePoint> profile(double confidence);
    }

    /** The highest likelihood with the median at {@code value}, as a share of the maximum (Eq. 14). */
    record ProfilePoint(double value, double relativeLikelihood) {}
}
