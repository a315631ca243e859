package io.snstream.statistics.search;

import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.numeric.StandardNormal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The highest proper maximum of a likelihood, and the bounds about it. A bound is a quantity's extreme over all
 * parameters whose likelihood root is within a critical value. That set need not be convex or even connected, so a
 * bound is sought from each maximum in it, and again from any known point of it that goes further.
 *
 * <p>Immutable, and no bound depends on which were asked for before.
 */
public final class Summit {
    /** Maxima that differ by less are the same. */
    private static final double SAME = 1e-5;

    private static final int MOST_MAXIMA = 4;
    private static final int MOST_RESTARTS = 20;
    private static final int STRETCHES = 6;

    /** The root out to which a new maximum's profiles are followed: that of two-sided 95% intervals. */
    private static final double EXPLORED = StandardNormal.quantile(0.975);

    /** A parameter rests on its edge if that loses less likelihood than this. */
    private static final double FLAT = 1e-8;

    /** How close to its floor the likelihood comes at a bound, and at an outpost, which is only a place to start from. */
    private static final double EXACTLY = 1e-8;

    private static final double ROUGHLY = 0.15;

    private final Landscape landscape;
    private final Predicate<double[]> proper;

    /** The highest first. */
    private final List<Point> maxima;

    /** By critical value, the ends of each parameter's interval. */
    private final Map<Double, List<Point>> outposts = new ConcurrentHashMap<>();

    /** By the two outposts of a parameter, those and some points of its profile between them. */
    private final Map<List<Point>, List<Point>> stations = new ConcurrentHashMap<>();

    private Summit(Landscape landscape, Predicate<double[]> proper, List<Point> maxima) {
        this.landscape = landscape;
        this.proper = proper;
        this.maxima = maxima;
    }

    /** The highest of these maxima that is proper, if any is. */
    public static Optional<Summit> among(Landscape landscape, List<Point> maxima, Predicate<double[]> proper) {
        List<Point> distinct = new ArrayList<>();
        for (Point point : maxima.stream()
                .sorted(Comparator.comparingDouble(Point::value).reversed())
                .toList()) {
            boolean known =
                    !distinct.isEmpty() && distinct.get(distinct.size() - 1).value() - point.value() < SAME;
            if (!known && distinct.size() < MOST_MAXIMA && proper.test(point.theta())) {
                // Among equals the first start wins, and not the one that rounding favours.
                distinct.add(maxima.stream()
                        .filter(other -> Math.abs(other.value() - point.value()) < FLAT && proper.test(other.theta()))
                        .findFirst()
                        .orElse(point));
            }
        }
        return distinct.isEmpty()
                ? Optional.empty()
                : Optional.of(new Summit(landscape, proper, List.copyOf(distinct)));
    }

    public Point top() {
        return maxima.get(0);
    }

    /** Follows every parameter's profile, and starts again from any higher maximum, or an edge that is as high. */
    public Summit explored() {
        Summit summit = this;
        for (int i = 0; i < MOST_RESTARTS; i++) {
            try {
                Optional<Point> onEdge = summit.onEdge();
                if (onEdge.isEmpty()) {
                    return summit;
                }
                summit = summit.movedTo(onEdge.get());
            } catch (HigherMaximumException e) {
                summit = summit.movedTo(e.maximum());
            }
        }
        throw new ArithmeticException("the likelihood keeps rising");
    }

    public Summit movedTo(Point maximum) {
        Stream<Point> lower = maxima.stream().filter(point -> maximum.value() - point.value() >= SAME);
        return new Summit(
                landscape,
                proper,
                Stream.concat(Stream.of(maximum), lower).limit(MOST_MAXIMA).toList());
    }

    /** The quantity's extreme in a direction, 1 or −1. Throws {@link HigherMaximumException} if it comes upon one. */
    public End end(Quantity quantity, int direction, double critical) {
        End end = follow(quantity, direction, critical, top());
        for (Point maximum : maxima.subList(1, maxima.size())) {
            end = further(end, quantity, direction, critical, maximum);
        }
        if (end.value() == direction * Double.POSITIVE_INFINITY) {
            return end;
        }
        Objective gauge = quantity.gauge(end.value());
        Point best = outposts(critical).stream()
                .max(Comparator.comparingDouble(point -> direction * gauge.value(point.theta())))
                .orElseThrow();
        boolean beyond =
                direction * (gauge.value(best.theta()) - gauge.value(end.point().theta())) > SAME;
        return beyond ? further(end, quantity, direction, critical, best) : end;
    }

    /** The furthest of a known end and those reached from points all along some parameters' intervals. */
    public End detour(End known, Quantity quantity, int direction, double critical, List<Integer> parameters) {
        End end = known;
        for (int parameter : parameters) {
            for (Point start : stations(critical, parameter)) {
                end = further(end, quantity, direction, critical, start);
            }
        }
        return end;
    }

    /** The further of a known end and the one that is reached from another start. */
    public End further(End known, Quantity quantity, int direction, double critical, Point start) {
        if (start.value() < floor(critical) - SAME || known.value() == direction * Double.POSITIVE_INFINITY) {
            return known;
        }
        End other = follow(quantity, direction, critical, start);
        return direction * other.value() > direction * known.value() ? other : known;
    }

    /** The end of one ridge, from a start within the critical value. */
    public End follow(Quantity quantity, int direction, double critical, Point start) {
        return follow(new Profile(landscape, quantity, direction, floor(critical), EXACTLY, start));
    }

    private End follow(Profile profile) {
        End end = profile.end();
        if (profile.highest().value() > top().value() + SAME) {
            Optional<Point> higher =
                    landscape.climb(profile.highest().theta()).filter(point -> proper.test(point.theta()));
            if (higher.isPresent()) {
                throw new HigherMaximumException(higher.get());
            }
        }
        return end;
    }

    private double floor(double critical) {
        return top().value() - critical * critical / 2;
    }

    /** Critical values are rounded down to a few, so that a calibrated curve does not need new outposts at each stress. */
    private List<Point> outposts(double critical) {
        double rounded = critical >= EXPLORED - SAME && critical < 2.5 ? EXPLORED : Math.floor(critical * 5) / 5;
        return outposts.computeIfAbsent(
                rounded,
                root -> IntStream.range(0, 2 * landscape.parameters().size())
                        .mapToObj(i -> new Profile(
                                landscape,
                                Quantity.smooth(Objective.coordinate(i / 2)),
                                i % 2 == 0 ? -1 : 1,
                                floor(root) + ROUGHLY,
                                ROUGHLY,
                                top()))
                        .map(profile -> follow(profile).point())
                        .toList());
    }

    private List<Point> stations(double critical, int parameter) {
        return stations.computeIfAbsent(outposts(critical).subList(2 * parameter, 2 * parameter + 2), ends -> {
            List<Point> points = new ArrayList<>(ends);
            for (int i = 1; i < STRETCHES; i++) {
                double[] theta = top().theta().clone();
                theta[parameter] = (ends.get(0).theta()[parameter] * (STRETCHES - i)
                                + ends.get(1).theta()[parameter] * i)
                        / STRETCHES;
                landscape.climbAlong(Objective.coordinate(parameter), theta).ifPresent(points::add);
            }
            return points;
        });
    }

    /** Where the likelihood levels off towards an edge, a climb stops on the way, at a value that means nothing. */
    private Optional<Point> onEdge() {
        return outposts(EXPLORED).stream()
                .filter(point -> point.value() > top().value() - 0.01 && edges(point) > edges(top()))
                .flatMap(point -> landscape.climb(point.theta()).stream())
                .filter(point -> point.value() > top().value() - FLAT
                        && edges(point) > edges(top())
                        && proper.test(point.theta()))
                .findFirst();
    }

    private long edges(Point point) {
        return IntStream.range(0, point.theta().length)
                .filter(i -> landscape.parameters().get(i).atEdge(point.theta()[i]))
                .count();
    }
}
