package io.snstream.statistics.formula;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A smooth function of a model's parameters. */
public interface Objective {

    /** The value alone, which is cheaper. */
    double value(double[] theta);

    Expansion at(double[] theta);

    static Objective coordinate(int index) {
        return of(theta -> theta[index], theta -> Expansion.coordinate(theta, index));
    }

    default Objective plus(Objective other) {
        return of(theta -> value(theta) + other.value(theta), theta -> at(theta).plus(other.at(theta)));
    }

    default Objective negated() {
        return of(theta -> -value(theta), theta -> at(theta).times(-1));
    }

    static Objective of(ToDoubleFunction<double[]> value, Function<double[], Expansion> expansion) {
        return new Objective() {
            @Override
            public double value(double[] theta) {
                return value.applyAsDouble(theta);
            }

            @Override
            public Expansion at(double[] theta) {
                return expansion.apply(theta);
            }
        };
    }
}
