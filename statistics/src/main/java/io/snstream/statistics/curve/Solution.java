package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.model.BetterFitException;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.search.End;
import io.snstream.statistics.search.HigherMaximumException;
import io.snstream.statistics.search.Landscape;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.search.Point;
import io.snstream.statistics.search.Quantity;
import io.snstream.statistics.search.Summit;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A family at its highest proper maximum, and the likelihood-ratio bounds on functions of its parameters. */
public record Solution(Family family, Observations data, Landscape landscape, Summit summit) {
    /** A switch that stays this many standard deviations away changes no probability that a bound could feel. */
    private static final double OUT_OF_PLAY = 6;

    private static final double SAME = 1e-6;
    private static final double AT_POLE = 1e-9;
    private static final int NO_POLE = 2;

    /**
     * The best of the maxima above the family's starts, or nothing if none of them is proper.
     *
     * @throws ArithmeticException if no climb converged
     */
    public static Optional<Solution> search(Family family, Observations data) {
        Landscape landscape = new Landscape(likelihood(family, data), family.parameters(data));
        List<double[]> starts = family.starts(data);
        List<Point> maxima = starts.stream()
                .flatMap(start -> landscape.climb(start).stream())
                .toList();
        if (maxima.isEmpty() && !starts.isEmpty()) {
            throw new ArithmeticException("no climb converged");
        }
        // A wall often hides a spike. So a maximum off the walls is preferred, if it is as good as the first start.
        double first = starts.isEmpty() ? 0 : landscape.likelihood().value(starts.get(0));
        return Summit.among(landscape, maxima, theta -> family.proper(theta, data) && !landscape.atWall(theta))
                .filter(summit -> family.shunsWalls() && !(summit.top().value() < first - SAME))
                .or(() -> Summit.among(landscape, maxima, theta -> family.proper(theta, data)))
                .map(summit -> new Solution(family, data, landscape, summit));
    }

    static Objective likelihood(Family family, Observations data) {
        Objective lives = family.distribution(data).likelihood(data.all());
        return family.otherEvidence(data).map(lives::plus).orElse(lives);
    }

    public Distribution distribution() {
        return family.distribution(data);
    }

    /** After following every parameter's profile, which may lead higher. */
    public Solution explored() {
        return new Solution(family, data, landscape, summit.explored());
    }

    public double[] theta() {
        return summit.top().theta();
    }

    /** Of the lives alone. */
    public double logLikelihood() {
        return summit.top().value()
                - family.otherEvidence(data).map(other -> other.value(theta())).orElse(0.0);
    }

    public double aic() {
        return 2 * theta().length - 2 * logLikelihood();
    }

    /** Whether the likelihood was still rising where a wall stopped it, so that it has no maximum. */
    public boolean walled() {
        return landscape.atWall(theta());
    }

    public List<String> atBoundary() {
        List<Parameter> parameters = landscape.parameters();
        return IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).atEdge(theta()[i])
                        || parameters.get(i).atWall(theta()[i]))
                .mapToObj(i -> parameters.get(i).name())
                .toList();
    }

    /** The two-sided interval of a reported parameter. */
    public Estimate interval(Reported reported, double confidence) {
        Quantity quantity = reported.quantity(data);
        double critical = twoSided(confidence);
        double estimate = quantity.of(theta());
        int side = reported.pole()
                .map(pole -> sideOfPole(Reported.quantity(pole, data), quantity, critical))
                .orElse(NO_POLE);
        IntToDoubleFunction bound = direction -> side == 0 || side == direction
                ? direction * Double.POSITIVE_INFINITY
                : end(quantity, direction, critical).orOpen(direction);
        return new Estimate(estimate, bound.applyAsDouble(-1), bound.applyAsDouble(1))
                .map(value -> reported.show(data, value));
    }

    /** Where the quantity runs off to if the pole is within reach: 1 or −1, or 0 for both ways where it can be crossed. */
    private int sideOfPole(Quantity pole, Quantity quantity, double critical) {
        int toward = pole.of(theta()) >= 0 ? -1 : 1;
        End nearest = end(pole, toward, critical);
        if (toward * nearest.value() < -AT_POLE) {
            return NO_POLE;
        }
        double far = quantity.of(nearest.point().theta());
        return toward * nearest.value() > AT_POLE
                ? 0
                : (int) Math.signum(Math.abs(pole.of(theta())) <= AT_POLE ? far : far - quantity.of(theta()));
    }

    public End end(Quantity quantity, int direction, double critical) {
        return guarded(
                direction,
                () -> summit.detour(
                        summit.end(quantity, direction, critical), quantity, direction, critical, family.rugged(data)));
    }

    /** The end of a point on a curve. {@code place} gives the point's x from the quantity's value. */
    End end(Quantity quantity, DoubleUnaryOperator place, int direction, double critical) {
        return guarded(direction, () -> {
            End end = end(quantity, direction, critical);
            for (Formula score : family.switches()) {
                double x = place.applyAsDouble(end.value());
                if (Double.isFinite(x) && end.value() != direction * Double.POSITIVE_INFINITY) {
                    Quantity distance = Quantity.smooth(score.over(Rows.of(data.knowns(), x, 0)));
                    int toward = distance.of(theta()) > 0 ? -1 : 1;
                    End nearest = summit.end(distance, toward, critical);
                    if (toward * nearest.value() > -OUT_OF_PLAY) {
                        end = summit.further(end, quantity, direction, critical, nearest.point());
                    }
                }
            }
            return end;
        });
    }

    /** Follows one ridge on from a point that lies within the critical value. */
    public End follow(Quantity quantity, int direction, double critical, Point start) {
        return guarded(direction, () -> summit.follow(quantity, direction, critical, start));
    }

    public static double twoSided(double confidence) {
        return StandardNormal.quantile((1 + Require.probability("confidence", confidence)) / 2);
    }

    private End guarded(int direction, Supplier<End> search) {
        try {
            return search.get().orUnbounded(direction);
        } catch (HigherMaximumException e) {
            Solution better = new Solution(family, data, landscape, summit.movedTo(e.maximum())).explored();
            if (better.walled() && !family.shunsWalls()) {
                throw new ArithmeticException("the likelihood has no maximum");
            }
            throw new BetterFitException(new CurvedFit(better));
        }
    }
}
