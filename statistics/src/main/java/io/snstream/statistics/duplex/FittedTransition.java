package io.snstream.statistics.duplex;

import static io.snstream.statistics.duplex.TwoBranches.INTERNAL;
import static io.snstream.statistics.duplex.TwoBranches.SURFACE;
import static io.snstream.statistics.duplex.TwoBranches.TRANSITION;

import io.snstream.statistics.curve.Distribution;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.curve.Solution;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.numeric.Roots;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.search.Evaluation;
import io.snstream.statistics.search.ProfileEnd;
import io.snstream.statistics.search.ProfiledQuantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The transition of a fitted duplex curve. Equation numbers are those of Paolino et al. */
record FittedTransition(TwoBranches family, Solution solution) implements Transition {
    /** Eq. 12: the two lines' lives at the median transition stress, each weighted by the other's scatter. */
    static final ReportedParameter MEDIAN_LIFE = ReportedParameter.power(
            "life",
            SURFACE.logSigma()
                    .exp()
                    .times(INTERNAL.line(TRANSITION.mean()))
                    .plus(INTERNAL.logSigma().exp().times(SURFACE.line(TRANSITION.mean())))
                    .over(SURFACE.logSigma().exp().plus(INTERNAL.logSigma().exp())));

    /** Eq. 20. */
    private static final ReportedParameter MEDIAN_STRENGTH =
            ReportedParameter.power("strength", TRANSITION.mean().minus(Observation.X));

    /** A profile has so many points on each side out to its interval's end, and half as many beyond. */
    private static final int POINTS = 8;

    @Override
    public Variable life() {
        return new Profiled(solution, MEDIAN_LIFE, probability -> Math.pow(10, logLife(solution.theta(), probability)));
    }

    @Override
    public Variable strength() {
        Observations data = solution.data();
        return new Profiled(
                solution,
                MEDIAN_STRENGTH,
                probability -> data.stress(solution.distribution()
                        .strength(logLife(solution.theta(), 0.5), 1 - probability, data.halfSpan())
                        .of(solution.theta())));
    }

    @Override
    public double internalProbability(double stress, double cycles) {
        return family.internalProbability(
                solution.theta(), solution.data().x(stress), Math.log10(Require.positive("cycles", cycles)));
    }

    /** Eq. 11, as α·(1 − Φs) = (1 − α)·Φi at the α quantile of the transition stress. */
    static double logLife(double[] theta, double alpha) {
        double x = TRANSITION.mean(theta) + StandardNormal.quantile(alpha) * TRANSITION.sigma(theta);
        double surface = SURFACE.line(theta, x);
        double internal = INTERNAL.line(theta, x);
        return Roots.ofRising(
                y -> StandardNormal.logSurvival((internal - y) / INTERNAL.sigma(theta))
                        - StandardNormal.logSurvival((y - surface) / SURFACE.sigma(theta))
                        - Math.log(alpha / (1 - alpha)),
                (surface + internal) / 2,
                Distribution.REACH,
                1e-11);
    }

    private record Profiled(Solution solution, ReportedParameter reported, DoubleUnaryOperator quantiles)
            implements Variable {

        @Override
        public Estimate median(double confidence) {
            return solution.interval(reported, confidence);
        }

        @Override
        public double quantile(double probability) {
            return quantiles.applyAsDouble(Require.probability("probability", probability));
        }

        @Override
        public List<ProfilePoint> profile(double confidence) {
            ProfiledQuantity quantity = reported.quantity(solution.data());
            List<ProfilePoint> points = new ArrayList<>();
            points.add(new ProfilePoint(reported.show(solution.data(), quantity.of(solution.theta())), 1));
            for (int direction = -1; direction <= 1; direction += 2) {
                Evaluation from = solution.bounds().maximum();
                for (int i = 1; i <= POINTS + POINTS / 2; i++) {
                    double root = Solution.twoSided(confidence) * i / POINTS;
                    // The interval's end may lie on another ridge than the one followed so far.
                    ProfileEnd end = i == POINTS
                            ? solution.end(quantity, direction, root)
                            : solution.follow(quantity, direction, root, from);
                    if (Double.isInfinite(end.orOpen(direction))) {
                        break;
                    }
                    from = end.point();
                    points.add(new ProfilePoint(
                            reported.show(solution.data(), end.value()),
                            Math.exp(from.value() - solution.logLikelihood())));
                }
            }
            points.sort(Comparator.comparingDouble(ProfilePoint::value));
            return List.copyOf(points);
        }
    }
}
