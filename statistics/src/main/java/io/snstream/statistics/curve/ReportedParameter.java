package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.ProfiledQuantity;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;

/**
 * A parameter as people know it: a monotone function of a term. In the term, {@link Observation#X} stands for a stress
 * of 1, so a line's intercept is just the line, and a stress that is held as an x is that x less X.
 *
 * @param pole a term at whose zero the parameter is infinite. If that zero is within the interval, the interval is open.
 */
public record ReportedParameter(
        String name, Formula formula, ToDoubleBiFunction<Observations, Double> shown, Optional<Formula> pole) {

    public static ReportedParameter of(String name, Term term) {
        return of(name, term, value -> value);
    }

    public static ReportedParameter of(String name, Term term, DoubleUnaryOperator shown) {
        return of(name, term, (data, value) -> shown.applyAsDouble(value));
    }

    public static ReportedParameter of(String name, Term term, ToDoubleBiFunction<Observations, Double> shown) {
        return new ReportedParameter(name, new Formula(term), shown, Optional.empty());
    }

    /** For a term that is a natural logarithm. */
    public static ReportedParameter exp(String name, Term term) {
        return of(name, term, Math::exp);
    }

    /** For a term that is a base-10 logarithm. */
    public static ReportedParameter power(String name, Term term) {
        return of(name, term, value -> Math.pow(10, value));
    }

    /** For a term that is a multiple of the central stress. */
    public static ReportedParameter stress(String name, Term term) {
        return of(name, term, (data, value) -> value * data.stress(0));
    }

    public ReportedParameter openWith(Term zero) {
        return new ReportedParameter(name, formula, shown, Optional.of(new Formula(zero)));
    }

    public ProfiledQuantity quantity(Observations data) {
        return quantity(formula, data);
    }

    public double show(Observations data, double value) {
        return shown.applyAsDouble(data, value);
    }

    static ProfiledQuantity quantity(Formula formula, Observations data) {
        return ProfiledQuantity.smooth(formula.over(Rows.of(data.knowns(), -data.centre(), 0)));
    }
}
