package io.snstream.statistics.search;

import io.snstream.statistics.formula.Expansion;
import io.snstream.statistics.formula.Objective;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Follows a quantity's profile likelihood outwards until it falls to a floor: a step along the ridge, then a climb back
 * onto it. Every point on the way is one that the model allows, so a bound is never a mere extrapolation. For one thread.
 */
final class Profile {
    private static final int MAX_STEPS = 400;

    /** A step of this share of the radius shows where the ridge leads and how it falls. */
    private static final double PROBE = 1e-3;

    /** A search that can go no further this near to the floor has arrived. */
    private static final double NEAR_ENOUGH = 1e-4;

    private static final double SHORTEST_STEP = 1e-9;

    /** A climb may end when it has this share of its height above the floor left to gain. */
    private static final double SLACK = 1e-4;

    /** A step that lands this far below the floor has lost the ridge. */
    private static final double LOST = 50;

    /** A wall matters if a unit beyond it would gain this much likelihood. */
    private static final double PULL = 0.02;

    private final Landscape landscape;
    private final Quantity quantity;
    private final int direction;
    private final double floor;
    private final double accuracy;
    private Point here;
    private double value;
    private Point highest;

    /** The start lies above the floor, {@code direction} is 1 or −1, and {@code accuracy} is that of the likelihood. */
    Profile(Landscape landscape, Quantity quantity, int direction, double floor, double accuracy, Point start) {
        this.landscape = landscape;
        this.quantity = quantity;
        this.direction = direction;
        this.floor = floor;
        this.accuracy = accuracy;
        value = quantity.of(start.theta());
        here = onRidge(start, value).orElse(start);
        highest = here;
    }

    End end() {
        double radius = 1;
        boolean onward = false;
        for (int i = 0; i < MAX_STEPS; i++) {
            double height = here.value() - floor;
            if (value == direction * Double.POSITIVE_INFINITY && height > -accuracy) {
                return new End(here, value, false, true);
            }
            Objective gauge = quantity.gauge(value);
            Expansion slope = gauge.at(here.theta());
            if (!slope.isFinite()) {
                break;
            }
            Neighbourhood near = new Neighbourhood(landscape.parameters(), here, slope);
            if (Math.abs(height) < accuracy) {
                return new End(here, value, walled(k -> Math.abs(near.pull(k)) > PULL), true);
            }
            int way = height > 0 ? direction : -direction;
            double probe = way * radius * PROBE;
            Step tangent = near.across(probe, radius);
            double multiple = Math.min(tangent.multipleToLose(height), 1 / PROBE);
            Step step = tangent.times(multiple);
            if (step.wholeLength() > radius) {
                step = near.across(probe * multiple, radius);
            }
            if (step.length() == 0 || radius < SHORTEST_STEP) {
                return new End(
                        here,
                        value,
                        walled(k ->
                                landscape.parameters().get(k).blocks(here.theta()[k], direction * slope.gradient(k))),
                        step.length() == 0 || !onward || Math.abs(height) < NEAR_ENOUGH);
            }
            onward = way * (gauge.value(step.to()) - slope.value()) >= 0;
            radius = onward && moveTo(landscape.at(step.to()))
                    ? Math.min(Landscape.LONGEST_STEP, Math.max(radius, 2 * step.length()))
                    : Math.min(radius, step.length()) / 3;
        }
        return new End(here, value, false, Math.abs(here.value() - floor) < NEAR_ENOUGH);
    }

    /** The highest point that was passed. */
    Point highest() {
        return highest;
    }

    private boolean moveTo(Point guess) {
        if (!(guess.value() > floor - LOST)) {
            return false;
        }
        double next = quantity.of(guess.theta());
        Optional<Point> found =
                onRidge(guess, next).filter(point -> point.value() - floor > -Math.abs(here.value() - floor) / 2);
        if (found.isPresent()) {
            here = found.get();
            value = next;
            highest = here.value() > highest.value() ? here : highest;
        }
        return found.isPresent();
    }

    private Optional<Point> onRidge(Point guess, double at) {
        return landscape.climb(
                guess, quantity.gauge(at), reached -> Math.max(accuracy / 100, SLACK * Math.abs(reached - floor)));
    }

    private boolean walled(IntPredicate matters) {
        return IntStream.range(0, here.theta().length)
                .anyMatch(k -> landscape.parameters().get(k).atWall(here.theta()[k]) && matters.test(k));
    }
}
