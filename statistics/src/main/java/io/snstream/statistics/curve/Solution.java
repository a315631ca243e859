package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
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
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A family at its highest proper maximum, and the likelihood-ratio bounds on functions of its parameters. */
public record Solution(Family family, Observations data, Landscape landscape, Summit summit) {
    /** A switch that stays this many standard deviations away changes no probability that a bound could feel. */
    private static final double OUT_OF_PLAY = 6;

    /**
     * The best of the maxima above the family's starts, or nothing if none of them is proper.
     *
     * @throws ArithmeticException if no climb converged
     */
    public static Optional<Solution> search(Family family, Observations data) {
        Landscape landscape = landscape(family, data, data);
        List<double[]> starts = family.starts(data);
        List<Point> maxima = starts.stream()
                .flatMap(start -> landscape.climb(start).stream())
                .toList();
        if (maxima.isEmpty() && !starts.isEmpty()) {
            throw new ArithmeticException("no climb converged");
        }
        return Summit.among(landscape, maxima, theta -> family.proper(theta, data))
                .map(summit -> new Solution(family, data, landscape, summit));
    }

    /** The likelihood of some observations, within the bounds that suit {@code data}. */
    static Landscape landscape(Family family, Observations data, Observations observed) {
        return new Landscape(family.distribution().likelihood(observed.all()), family.parameters(data));
    }

    /** After following every parameter's profile, which may lead higher. */
    public Solution explored() {
        return new Solution(family, data, landscape, summit.explored());
    }

    public double[] theta() {
        return summit.top().theta();
    }

    public double logLikelihood() {
        return summit.top().value();
    }

    public double aic() {
        return 2 * theta().length - 2 * logLikelihood();
    }

    /** Whether the likelihood was still rising where a wall stopped it, so that it has no maximum. */
    public boolean walled() {
        return !names(Parameter::atWall).isEmpty();
    }

    public List<String> atBoundary() {
        return names(Parameter::atEdge);
    }

    /** The two-sided interval of a reported parameter. */
    public Estimate interval(Reported reported, double confidence) {
        Quantity quantity = reported.quantity(data);
        double critical = twoSided(confidence);
        return new Estimate(
                        quantity.of(theta()),
                        end(quantity, -1, critical).orOpen(-1),
                        end(quantity, 1, critical).orOpen(1))
                .map(reported.shown());
    }

    public End end(Quantity quantity, int direction, double critical) {
        return guarded(() -> summit.detour(
                summit.end(quantity, direction, critical), quantity, direction, critical, family.rugged(data)));
    }

    /** The end of a point on a curve. {@code place} gives the point's x from the quantity's value. */
    End end(Quantity quantity, DoubleUnaryOperator place, int direction, double critical) {
        return guarded(() -> {
            End end = end(quantity, direction, critical);
            for (Formula score : family.switches()) {
                double x = place.applyAsDouble(end.value());
                if (Double.isFinite(x) && end.value() != direction * Double.POSITIVE_INFINITY) {
                    Quantity distance = Quantity.smooth(score.over(Rows.of(x, 0)));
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
        return guarded(() -> summit.follow(quantity, direction, critical, start));
    }

    public static double twoSided(double confidence) {
        return StandardNormal.quantile((1 + Require.probability("confidence", confidence)) / 2);
    }

    private End guarded(Supplier<End> search) {
        try {
            return search.get();
        } catch (HigherMaximumException e) {
            Solution better = new Solution(family, data, landscape, summit.movedTo(e.maximum())).explored();
            if (better.walled()) {
                throw new ArithmeticException("the likelihood has no maximum");
            }
            throw new BetterFitException(new CurvedFit(better));
        }
    }

    private List<String> names(BiPredicate<Parameter, Double> test) {
        List<Parameter> parameters = landscape.parameters();
        return IntStream.range(0, parameters.size())
                .filter(i -> test.test(parameters.get(i), theta()[i]))
                .mapToObj(i -> parameters.get(i).name())
                .toList();
    }
}
