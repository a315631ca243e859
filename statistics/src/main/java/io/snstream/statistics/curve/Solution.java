package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.model.BetterFitException;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.search.Evaluation;
import io.snstream.statistics.search.HigherMaximumException;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.search.ProfileBounds;
import io.snstream.statistics.search.ProfileEnd;
import io.snstream.statistics.search.ProfiledQuantity;
import io.snstream.statistics.search.TrustRegionNewton;
import io.snstream.statistics.specimen.Origin;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A family at its highest proper maximum, and the likelihood-ratio bounds on functions of its parameters. */
public record Solution(Family family, Observations data, TrustRegionNewton optimiser, ProfileBounds bounds) {
    /** A switch that stays this many standard deviations away changes no probability that a bound could feel. */
    private static final double NEGLIGIBLE_SCORE = 6;

    private static final double SAME = 1e-6;
    private static final double AT_POLE = 1e-9;
    private static final int NO_POLE = 2;

    /**
     * The best of the maxima above the family's starts, or nothing if none of them is proper. A search does not converge
     * where the likelihood goes on rising along a ridge, towards a simpler model or a spike, so that too gives no maximum.
     */
    public static Optional<Solution> search(Family family, Observations data) {
        TrustRegionNewton optimiser = new TrustRegionNewton(likelihood(family, data), family.parameters(data));
        List<double[]> starts = family.starts(data);
        List<Evaluation> maxima = starts.stream()
                .flatMap(start -> optimiser.maximise(start).stream())
                .toList();
        // A search limit often hides a spike. So a maximum off the search limits is preferred, if it is as good as the
        // first start.
        double first = starts.isEmpty() ? 0 : optimiser.likelihood().value(starts.get(0));
        return ProfileBounds.among(
                        optimiser, maxima, theta -> family.proper(theta, data) && !optimiser.atSearchLimit(theta))
                .filter(bounds ->
                        family.acceptsSearchLimit() && !(bounds.maximum().value() < first - SAME))
                .or(() -> ProfileBounds.among(optimiser, maxima, theta -> family.proper(theta, data)))
                .map(bounds -> new Solution(family, data, optimiser, bounds));
    }

    static Objective likelihood(Family family, Observations data) {
        Objective lives = family.distribution(data).likelihood(data.all());
        return family.otherTestsLikelihood(data).map(lives::plus).orElse(lives);
    }

    public Distribution distribution() {
        return family.distribution(data);
    }

    /** After following every parameter's profile, which may lead higher. */
    public Solution explored() {
        return new Solution(family, data, optimiser, bounds.explored());
    }

    public double[] theta() {
        return bounds.maximum().theta();
    }

    /** Of the lives and their origins, without any other tests. */
    public double logLikelihood() {
        return bounds.maximum().value()
                - family.otherTestsLikelihood(data)
                        .map(other -> other.value(theta()))
                        .orElse(0.0);
    }

    /** Of the lives without their origins, as a model that knows no origins sees them. */
    public double logLikelihoodOfLives() {
        return distribution()
                .likelihood(data.all().stream()
                        .map(one -> new Observation(one.x(), one.y(), one.failed(), Origin.UNKNOWN))
                        .toList())
                .value(theta());
    }

    public double aic() {
        return 2 * theta().length - 2 * logLikelihood();
    }

    /** Whether the likelihood was still rising where a search limit stopped it, so that it has no maximum. */
    public boolean atSearchLimit() {
        return optimiser.atSearchLimit(theta());
    }

    public List<String> atBoundary() {
        List<Parameter> parameters = optimiser.parameters();
        return IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).atEdge(theta()[i])
                        || parameters.get(i).atSearchLimit(theta()[i]))
                .mapToObj(i -> parameters.get(i).name())
                .toList();
    }

    /** The two-sided interval of a reported parameter. */
    public Estimate interval(ReportedParameter reported, double confidence) {
        ProfiledQuantity quantity = reported.quantity(data);
        double critical = twoSided(confidence);
        double estimate = quantity.of(theta());
        int side = reported.pole()
                .map(pole -> sideOfPole(ReportedParameter.quantity(pole, data), quantity, critical))
                .orElse(NO_POLE);
        IntToDoubleFunction bound = direction -> side == 0 || side == direction
                ? direction * Double.POSITIVE_INFINITY
                : end(quantity, direction, critical).orOpen(direction);
        return new Estimate(estimate, bound.applyAsDouble(-1), bound.applyAsDouble(1))
                .map(value -> reported.show(data, value));
    }

    /** Where the quantity runs off to if the pole is within reach: 1 or −1, or 0 for both ways where it can be crossed. */
    private int sideOfPole(ProfiledQuantity pole, ProfiledQuantity quantity, double critical) {
        int toward = pole.of(theta()) >= 0 ? -1 : 1;
        ProfileEnd nearest = end(pole, toward, critical);
        if (!nearest.finished()) {
            return 0;
        }
        if (toward * nearest.value() < -AT_POLE) {
            return NO_POLE;
        }
        double far = quantity.of(nearest.point().theta());
        return toward * nearest.value() > AT_POLE
                ? 0
                : (int) Math.signum(Math.abs(pole.of(theta())) <= AT_POLE ? far : far - quantity.of(theta()));
    }

    /** The quantity's extreme over the confidence region, in a direction of 1 or −1. */
    public ProfileEnd end(ProfiledQuantity quantity, int direction, double critical) {
        return ProfileEnd.furthest(restarting(() -> ends(quantity, direction, critical)), direction);
    }

    private List<ProfileEnd> ends(ProfiledQuantity quantity, int direction, double critical) {
        List<ProfileEnd> ends = bounds.ends(quantity, direction, critical);
        for (int parameter : family.multimodalParameters(data)) {
            bounds.addEnds(ends, quantity, direction, critical, bounds.profileGrid(critical, parameter));
        }
        return ends;
    }

    /** The local extremes of a point on a curve. {@code place} gives the point's x from the quantity's value. */
    List<ProfileEnd> ends(ProfiledQuantity quantity, DoubleUnaryOperator place, int direction, double critical) {
        return restarting(() -> {
            List<ProfileEnd> ends = ends(quantity, direction, critical);
            for (Formula score : family.switches()) {
                double value = ProfileEnd.furthest(ends, direction).value();
                double x = place.applyAsDouble(value);
                if (Double.isFinite(x) && value != direction * Double.POSITIVE_INFINITY) {
                    ProfiledQuantity distance = ProfiledQuantity.smooth(score.over(Rows.of(data.knowns(), x, 0)));
                    int toward = distance.of(theta()) > 0 ? -1 : 1;
                    ProfileEnd nearest = ProfileEnd.furthest(bounds.ends(distance, toward, critical), toward);
                    if (toward * nearest.value() > -NEGLIGIBLE_SCORE) {
                        bounds.addEnds(ends, quantity, direction, critical, List.of(nearest.point()));
                    }
                }
            }
            return ends;
        });
    }

    boolean hasSeveralRidges() {
        return !family.switches().isEmpty()
                || !family.multimodalParameters(data).isEmpty();
    }

    List<Evaluation> parameterExtremes(double critical) {
        return restarting(() -> bounds.parameterExtremes(critical));
    }

    /** Follows one ridge on from a point that lies within the critical value. */
    public ProfileEnd follow(ProfiledQuantity quantity, int direction, double critical, Evaluation start) {
        return restarting(() -> bounds.follow(quantity, direction, critical, start));
    }

    /** See {@link ProfileBounds#followOn}. */
    ProfileEnd followOn(ProfiledQuantity quantity, int direction, double critical, Evaluation from, double[] guess) {
        return restarting(() -> bounds.followOn(quantity, direction, critical, from, guess));
    }

    public static double twoSided(double confidence) {
        return StandardNormal.quantile((1 + Require.probability("confidence", confidence)) / 2);
    }

    /** Where a search comes upon a higher maximum, the caller must start again from that fit. */
    private <T> T restarting(Supplier<T> search) {
        try {
            return search.get();
        } catch (HigherMaximumException e) {
            Solution better = new Solution(family, data, optimiser, bounds.movedTo(e.maximum())).explored();
            if (better.atSearchLimit() && !family.acceptsSearchLimit()) {
                throw new ArithmeticException("the likelihood has no maximum");
            }
            throw new BetterFitException(new CurvedFit(better));
        }
    }
}
