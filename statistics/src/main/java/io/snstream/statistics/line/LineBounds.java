package io.snstream.statistics.line;

import io.snstream.statistics.model.BoundMethod;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.numeric.NoncentralT;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.numeric.StandardNormal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** Confidence bounds on any {@link Quantity} of a fitted line, in the coordinates of its frame. */
final class LineBounds {
    private static final double CHI_SQUARED_ACCURACY = 1e-14;

    private final LineLikelihood likelihood;
    private final Point fit;

    /** By confidence: Student's t, and the critical value of a lognormal median, which are the same at every stress. */
    private final Map<Double, Double> student = new ConcurrentHashMap<>();

    private final Map<Double, Double> medianCritical = new ConcurrentHashMap<>();

    LineBounds(LineLikelihood likelihood, Point fit) {
        this.likelihood = likelihood;
        this.fit = fit;
    }

    BoundMethod method() {
        return likelihood.scatter() == Scatter.LOGNORMAL && !likelihood.hasRunouts()
                ? BoundMethod.EXACT
                : BoundMethod.MODIFIED_LIKELIHOOD_RATIO;
    }

    Estimate interval(Quantity quantity, double confidence) {
        Require.probability("confidence", confidence);
        return new Estimate(
                quantity.of(fit.line()), lower(quantity, (1 + confidence) / 2), lower(quantity, (1 - confidence) / 2));
    }

    /** The value that the true quantity exceeds with this confidence. Below one half, that is an upper bound. */
    double lower(Quantity quantity, double confidence) {
        if (method() == BoundMethod.EXACT) {
            return exact(quantity, confidence);
        }
        return new ModifiedRoot(likelihood, fit, quantity)
                .solve(critical(quantity, confidence), narrowing(quantity, confidence));
    }

    /**
     * The statistic r* rests on the failures. Where a run-out far outlives them all, a Weibull fit puts them deep in the
     * tail, q degenerates, and a bound could land beyond its own estimate. So a lower bound on a life below the median
     * is never above the plain likelihood-ratio bound, and r* narrows no other by more than one standard error.
     */
    private double narrowing(Quantity quantity, double confidence) {
        if (likelihood.scatter() == Scatter.LOGNORMAL) {
            return Double.POSITIVE_INFINITY;
        }
        return confidence > 0.5 && quantity.target() < likelihood.scatter().exceededBy(0.5) ? 0 : 1;
    }

    /**
     * For lognormal scatter, the r* that the exact bound has when the failures alone are fitted. The two methods then
     * meet as run-outs fade, so the curve does not jump when a specimen starts to run.
     */
    private double critical(Quantity quantity, double confidence) {
        if (likelihood.scatter() != Scatter.LOGNORMAL) {
            return StandardNormal.quantile(confidence);
        }
        return isLinear(quantity)
                ? medianCritical.computeIfAbsent(confidence, level -> rootOfExact(Quantity.quantile(0, 0), level))
                : rootOfExact(quantity, confidence);
    }

    private static boolean isLinear(Quantity quantity) {
        return !quantity.isSigma() && quantity.target() == 0;
    }

    private double rootOfExact(Quantity quantity, double confidence) {
        LineLikelihood failures = likelihood.withoutRunouts();
        return new ModifiedRoot(failures, failures.at(failures.start()), quantity).at(exact(quantity, confidence));
    }

    /** From the failures alone: −c·s with c = h·t′(confidence; ν, z/h) (Ronold and Echtermeyer, Eq. 11–14). */
    private double exact(Quantity quantity, double confidence) {
        int count = likelihood.frame().failures();
        int freedom = likelihood.frame().degreesOfFreedom();
        if (quantity.isSigma()) {
            return Math.sqrt(count
                    / new ChiSquaredDistribution(freedom, CHI_SQUARED_ACCURACY)
                            .inverseCumulativeProbability(confidence));
        }
        double h = Math.hypot(quantity.level(), quantity.tilt()) / Math.sqrt(count);
        NoncentralT t = new NoncentralT(freedom, -quantity.target() / h);
        double factor =
                h * (isLinear(quantity) ? student.computeIfAbsent(confidence, t::quantile) : t.quantile(confidence));
        return -factor * Math.sqrt((double) count / freedom);
    }
}
