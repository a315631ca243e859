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
public final class ProfileBounds {
    /** Maxima that differ by less are the same. */
    private static final double SAME = 1e-5;

    private static final int MAX_MAXIMA = 4;
    private static final int MAX_RESTARTS = 20;
    private static final int STRETCHES = 6;

    /** The root out to which a new maximum's profiles are followed: that of two-sided 95% intervals. */
    private static final double EXPLORED = StandardNormal.quantile(0.975);

    /** A parameter rests on its edge if that loses less likelihood than this. */
    private static final double FLAT = 1e-8;

    /** How close to its floor the likelihood comes at a bound, and at a parameter's extreme, which is only a place to start from. */
    private static final double EXACTLY = 1e-8;

    private static final double ROUGHLY = 0.15;

    private final TrustRegionNewton optimiser;
    private final Predicate<double[]> proper;

    /** The highest first. */
    private final List<Evaluation> maxima;

    /** By critical value, the ends of each parameter's interval. */
    private final Map<Double, List<Evaluation>> parameterExtremes = new ConcurrentHashMap<>();

    /** By the two extremes of a parameter, those and some points of its profile between them. */
    private final Map<List<Evaluation>, List<Evaluation>> profileGrid = new ConcurrentHashMap<>();

    private ProfileBounds(TrustRegionNewton optimiser, Predicate<double[]> proper, List<Evaluation> maxima) {
        this.optimiser = optimiser;
        this.proper = proper;
        this.maxima = maxima;
    }

    /** The highest of these maxima that is proper, if any is. */
    public static Optional<ProfileBounds> among(
            TrustRegionNewton optimiser, List<Evaluation> maxima, Predicate<double[]> proper) {
        List<Evaluation> distinct = new ArrayList<>();
        for (Evaluation point : maxima.stream()
                .sorted(Comparator.comparingDouble(Evaluation::value).reversed())
                .toList()) {
            boolean known =
                    !distinct.isEmpty() && distinct.get(distinct.size() - 1).value() - point.value() < SAME;
            if (!known && distinct.size() < MAX_MAXIMA && proper.test(point.theta())) {
                // Among equals the first start wins, and not the one that rounding favours.
                distinct.add(maxima.stream()
                        .filter(other -> Math.abs(other.value() - point.value()) < FLAT && proper.test(other.theta()))
                        .findFirst()
                        .orElse(point));
            }
        }
        return distinct.isEmpty()
                ? Optional.empty()
                : Optional.of(new ProfileBounds(optimiser, proper, List.copyOf(distinct)));
    }

    public Evaluation maximum() {
        return maxima.get(0);
    }

    /** Follows every parameter's profile, and starts again from any higher maximum, or an edge that is as high. */
    public ProfileBounds explored() {
        ProfileBounds bounds = this;
        for (int i = 0; i < MAX_RESTARTS; i++) {
            try {
                Optional<Evaluation> onEdge = bounds.onEdge();
                if (onEdge.isEmpty()) {
                    return bounds;
                }
                bounds = bounds.movedTo(onEdge.get());
            } catch (HigherMaximumException e) {
                bounds = bounds.movedTo(e.maximum());
            }
        }
        throw new ArithmeticException("the likelihood keeps rising");
    }

    public ProfileBounds movedTo(Evaluation maximum) {
        Stream<Evaluation> lower = maxima.stream().filter(point -> maximum.value() - point.value() >= SAME);
        return new ProfileBounds(
                optimiser,
                proper,
                Stream.concat(Stream.of(maximum), lower).limit(MAX_MAXIMA).toList());
    }

    /**
     * The quantity's local extremes in a direction, 1 or −1: the one that is reached from each maximum, and from the
     * parameters' extremes if one of those goes further. Throws {@link HigherMaximumException} if it comes upon one.
     */
    public List<ProfileEnd> ends(ProfiledQuantity quantity, int direction, double critical) {
        List<ProfileEnd> ends = new ArrayList<>();
        addEnds(ends, quantity, direction, critical, maxima);
        ProfileEnd end = ProfileEnd.furthest(ends, direction);
        if (end.value() != direction * Double.POSITIVE_INFINITY) {
            Objective constraint = quantity.constraint(end.value());
            Evaluation best = parameterExtremes(critical).stream()
                    .max(Comparator.comparingDouble(point -> direction * constraint.value(point.theta())))
                    .orElseThrow();
            if (direction
                            * (constraint.value(best.theta())
                                    - constraint.value(end.point().theta()))
                    > SAME) {
                addEnds(ends, quantity, direction, critical, List.of(best));
            }
        }
        return ends;
    }

    /** Adds the end that is reached from each start inside the region, until one is infinite. */
    public void addEnds(
            List<ProfileEnd> ends, ProfiledQuantity quantity, int direction, double critical, List<Evaluation> starts) {
        for (Evaluation start : starts) {
            if (start.value() >= floor(critical) - SAME
                    && ends.stream().noneMatch(end -> end.value() == direction * Double.POSITIVE_INFINITY)) {
                ends.add(follow(quantity, direction, critical, start));
            }
        }
    }

    /** The end of one ridge, from a start within the critical value. */
    public ProfileEnd follow(ProfiledQuantity quantity, int direction, double critical, Evaluation start) {
        return follow(new Profile(optimiser, quantity, direction, floor(critical), EXACTLY, start));
    }

    /** The same, from the end of a neighbouring quantity. {@code guess} is where its ridge seems to lead, and is tried first. */
    public ProfileEnd followOn(
            ProfiledQuantity quantity, int direction, double critical, Evaluation from, double[] guess) {
        return BoundaryNewton.end(optimiser, quantity, direction, floor(critical), EXACTLY, guess)
                .orElseGet(() -> follow(quantity, direction, critical, from));
    }

    private ProfileEnd follow(Profile profile) {
        ProfileEnd end = profile.end();
        if (profile.highest().value() > maximum().value() + SAME) {
            Optional<Evaluation> higher =
                    optimiser.maximise(profile.highest().theta()).filter(point -> proper.test(point.theta()));
            if (higher.isPresent()) {
                throw new HigherMaximumException(higher.get());
            }
        }
        return end;
    }

    private double floor(double critical) {
        return maximum().value() - critical * critical / 2;
    }

    /** Points just inside the ends of each parameter's interval. Critical values are rounded down, so that several share them. */
    public List<Evaluation> parameterExtremes(double critical) {
        double rounded = critical >= EXPLORED - SAME && critical < 2.5 ? EXPLORED : Math.floor(critical * 5) / 5;
        return parameterExtremes.computeIfAbsent(
                rounded,
                root -> IntStream.range(0, 2 * optimiser.parameters().size())
                        .mapToObj(i -> new Profile(
                                optimiser,
                                ProfiledQuantity.smooth(Objective.coordinate(i / 2)),
                                i % 2 == 0 ? -1 : 1,
                                floor(root) + ROUGHLY,
                                ROUGHLY,
                                maximum()))
                        .map(profile -> follow(profile).point())
                        .toList());
    }

    /** A parameter's two extremes, and some points of its profile between them. */
    public List<Evaluation> profileGrid(double critical, int parameter) {
        return profileGrid.computeIfAbsent(
                parameterExtremes(critical).subList(2 * parameter, 2 * parameter + 2), ends -> {
                    List<Evaluation> points = new ArrayList<>(ends);
                    for (int i = 1; i < STRETCHES; i++) {
                        double[] theta = maximum().theta().clone();
                        theta[parameter] = (ends.get(0).theta()[parameter] * (STRETCHES - i)
                                        + ends.get(1).theta()[parameter] * i)
                                / STRETCHES;
                        optimiser
                                .maximiseOnLevelSet(Objective.coordinate(parameter), theta)
                                .ifPresent(points::add);
                    }
                    return points;
                });
    }

    /** Where the likelihood levels off towards an edge, a search stops on the way, at a value that means nothing. */
    private Optional<Evaluation> onEdge() {
        return parameterExtremes(EXPLORED).stream()
                .filter(point -> point.value() > maximum().value() - 0.01 && edges(point) > edges(maximum()))
                .flatMap(point -> optimiser.maximise(point.theta()).stream())
                .filter(point -> point.value() > maximum().value() - FLAT
                        && edges(point) > edges(maximum())
                        && proper.test(point.theta()))
                .findFirst();
    }

    private long edges(Evaluation point) {
        return IntStream.range(0, point.theta().length)
                .filter(i -> optimiser.parameters().get(i).atEdge(point.theta()[i]))
                .count();
    }
}
