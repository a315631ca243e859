package io.snstream.statistics.model;

import io.snstream.statistics.numeric.StandardNormal;
import java.util.Locale;

/** The distribution of the standardised scatter e in a model such as log N = m(S) + sigma · e. */
public enum Scatter {
    /** Standard normal e. */
    LOGNORMAL {
        @Override
        public double logDensity(double e) {
            return StandardNormal.logDensity(e);
        }

        @Override
        public double logSurvival(double e) {
            return StandardNormal.logSurvival(e);
        }

        @Override
        public double exceededBy(double survival) {
            return -StandardNormal.quantile(survival);
        }
    },

    /** Smallest-extreme-value e, F = 1 − exp(−exp e): lives are Weibull with shape 1/(sigma · ln 10). */
    WEIBULL {
        @Override
        public double logDensity(double e) {
            return e - Math.exp(e);
        }

        @Override
        public double logSurvival(double e) {
            return -Math.exp(e);
        }

        @Override
        public double exceededBy(double survival) {
            return Math.log(-Math.log(survival));
        }
    };

    public abstract double logDensity(double e);

    public abstract double logSurvival(double e);

    /** The e that the share {@code survival} of specimens exceeds. */
    public abstract double exceededBy(double survival);

    /** The ending of a model's id: {@code lognormal} or {@code weibull}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
