package io.snstream.statistics.search;

import io.snstream.statistics.formula.Objective;

/** A function of the parameters whose profile likelihood can be followed. It may be infinite. */
public interface ProfiledQuantity {

    double of(double[] theta);

    /** The same, found sooner where {@code guess} is near. It may be NaN. */
    default double of(double[] theta, double guess) {
        return of(theta);
    }

    /**
     * A smooth function that rises with the quantity and shares its level set through a point where it has this value.
     * A quantile's constraint is the probability of outliving it, which stays smooth where the quantile jumps or is infinite.
     */
    Objective constraint(double value);

    /** One that is its own constraint. */
    static ProfiledQuantity smooth(Objective function) {
        return new ProfiledQuantity() {
            @Override
            public double of(double[] theta) {
                return function.value(theta);
            }

            @Override
            public Objective constraint(double value) {
                return function;
            }
        };
    }
}
