package io.snstream.statistics.search;

import io.snstream.statistics.formula.Expansion;
import io.snstream.statistics.formula.Objective;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Follows a quantity's profile likelihood outwards until it falls to a floor: a step along the ridge, then a search back
 * onto it. Every point on the way is one that the model allows, so a bound is never a mere extrapolation. For one thread.
 */
final class Profile {
    private static final int MAX_STEPS = 400;

    /** Of Newton's method, in all searches back onto the ridge. One that needs more runs along a crease, and is given up. */
    private static final int MAX_NEWTON_STEPS = 2500;

    /** A step of this share of the radius shows where the ridge leads and how it falls. */
    private static final double PROBE = 1e-3;

    /** A search that can go no further this near to the floor has arrived. */
    private static final double NEAR_ENOUGH = 1e-4;

    private static final double SHORTEST_STEP = 1e-9;

    /** A search may end when it has this share of its height above the floor left to gain. */
    private static final double SLACK = 1e-4;

    /** A step that lands this far below the floor has lost the ridge. */
    private static final double LOST = 50;

    /** A search limit matters if a unit beyond it would gain this much likelihood. */
    private static final double PULL = 0.02;

    /** A search that must stay inside the region aims to lose this share of its height in a step. */
    private static final double CAUTIOUS = 0.9;

    private final TrustRegionNewton optimiser;
    private final ProfiledQuantity quantity;
    private final int direction;
    private final double floor;
    private final double accuracy;
    private Evaluation here;
    private double value;
    private Evaluation highest;
    private int newtonSteps;

    /** The last point that lay inside the region, and the quantity there. */
    private Evaluation inside;

    private double valueInside;

    /** The start lies above the floor, {@code direction} is 1 or −1, and {@code accuracy} is that of the likelihood. */
    Profile(
            TrustRegionNewton optimiser,
            ProfiledQuantity quantity,
            int direction,
            double floor,
            double accuracy,
            Evaluation start) {
        this.optimiser = optimiser;
        this.quantity = quantity;
        this.direction = direction;
        this.floor = floor;
        this.accuracy = accuracy;
        value = quantity.of(start.theta());
        here = onRidge(start, value).orElse(start);
        highest = here;
        inside = here;
        valueInside = value;
    }

    /** An end that is not finished lies inside the region. */
    ProfileEnd end() {
        ProfileEnd end = search(false);
        if (end.finished() && here.value() - floor > -NEAR_ENOUGH) {
            return end;
        }
        // A step beyond the floor can land on another ridge, from which there is no way back into the region.
        here = inside;
        value = valueInside;
        return search(true);
    }

    private ProfileEnd search(boolean stayInside) {
        double radius = 1;
        boolean onward = false;
        newtonSteps = 0;
        for (int i = 0; mayGoOn(i); i++) {
            double height = here.value() - floor;
            if (value == direction * Double.POSITIVE_INFINITY && height > -accuracy) {
                return new ProfileEnd(here, value, false, true);
            }
            Objective constraint = quantity.constraint(value);
            Expansion slope = constraint.at(here.theta());
            if (!slope.isFinite()) {
                break;
            }
            QuadraticModel near = new QuadraticModel(optimiser.parameters(), here, slope);
            if (Math.abs(height) < accuracy) {
                return new ProfileEnd(here, value, atSearchLimit(k -> Math.abs(near.pull(k)) > PULL), true);
            }
            int way = height > 0 ? direction : -direction;
            double probe = way * radius * PROBE;
            Step tangent = near.across(probe, radius);
            double multiple = Math.min(tangent.multipleToLose(stayInside ? CAUTIOUS * height : height), 1 / PROBE);
            Step step = tangent.times(multiple);
            if (step.wholeLength() > radius) {
                step = near.across(probe * multiple, radius);
            }
            if (step.length() == 0 || radius < SHORTEST_STEP) {
                return new ProfileEnd(
                        here,
                        value,
                        atSearchLimit(k ->
                                optimiser.parameters().get(k).blocks(here.theta()[k], direction * slope.gradient(k))),
                        step.length() == 0 || !onward || Math.abs(height) < NEAR_ENOUGH);
            }
            onward = way * (constraint.value(step.to()) - slope.value()) >= 0;
            radius = onward && moveTo(optimiser.at(step.to()), stayInside)
                    ? Math.min(TrustRegionNewton.LONGEST_STEP, Math.max(radius, 2 * step.length()))
                    : Math.min(radius, step.length()) / 3;
        }
        return new ProfileEnd(here, value, false, Math.abs(here.value() - floor) < NEAR_ENOUGH);
    }

    /** The highest point that was passed. */
    Evaluation highest() {
        return highest;
    }

    private boolean mayGoOn(int steps) {
        return steps < MAX_STEPS && newtonSteps < MAX_NEWTON_STEPS;
    }

    private boolean moveTo(Evaluation guess, boolean stayInside) {
        if (!(guess.value() > floor - LOST)) {
            return false;
        }
        double next = quantity.of(guess.theta(), value);
        double overshoot = stayInside ? accuracy : Math.abs(here.value() - floor) / 2;
        Optional<Evaluation> found = onRidge(guess, next).filter(point -> point.value() > floor - overshoot);
        if (found.isPresent()) {
            here = found.get();
            value = next;
            highest = here.value() > highest.value() ? here : highest;
            if (here.value() > floor - accuracy) {
                inside = here;
                valueInside = value;
            }
        }
        return found.isPresent();
    }

    private Optional<Evaluation> onRidge(Evaluation guess, double at) {
        return optimiser.maximise(guess, quantity.constraint(at), reached -> {
            newtonSteps++;
            return Math.max(accuracy / 100, SLACK * Math.abs(reached - floor));
        });
    }

    private boolean atSearchLimit(IntPredicate matters) {
        return IntStream.range(0, here.theta().length)
                .anyMatch(k -> optimiser.parameters().get(k).atSearchLimit(here.theta()[k]) && matters.test(k));
    }
}
