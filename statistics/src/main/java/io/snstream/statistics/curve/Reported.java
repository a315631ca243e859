package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.Quantity;
import java.util.function.DoubleUnaryOperator;

/**
 * A parameter as people know it: a monotone function of a term. In the term, {@link Observation#X} stands for a stress
 * of 1, so a line's intercept is just the line, and a stress that is held as an x is that x less X.
 */
public record Reported(String name, Formula formula, DoubleUnaryOperator shown) {

    public static Reported of(String name, Term term) {
        return of(name, term, value -> value);
    }

    public static Reported of(String name, Term term, DoubleUnaryOperator shown) {
        return new Reported(name, new Formula(term), shown);
    }

    /** For a term that is a natural logarithm. */
    public static Reported exp(String name, Term term) {
        return of(name, term, Math::exp);
    }

    /** For a term that is a base-10 logarithm. */
    public static Reported power(String name, Term term) {
        return of(name, term, value -> Math.pow(10, value));
    }

    public Quantity quantity(Observations data) {
        return Quantity.smooth(formula.over(Rows.of(-data.centre(), 0)));
    }
}
