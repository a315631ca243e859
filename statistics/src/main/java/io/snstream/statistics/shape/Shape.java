package io.snstream.statistics.shape;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Family;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Specimens;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * An S-N curve, as far as it differs from the others. Parameter 0 is the natural logarithm of the scatter, and the
 * shape's own come after it. They should describe the curve by its values at the ends of the data, and reach a simpler
 * curve at a bound.
 */
public interface Shape {
    Term LOG_SIGMA = Term.parameter(0);
    double LN_10 = Math.log(10);

    CurveDescription description();

    /** How far a specimen lies beyond the curve, in the unit of sigma. It rises with both X and Y. */
    Term residual();

    /** All of them, from sigma on. */
    List<Parameter> parameters(Observations data);

    /** If the shape contains Basquin's line, the first start is that line. */
    List<double[]> starts(Observations data, Regression line);

    List<ReportedParameter> reported();

    /** The standard score that follows the scatter's distribution. */
    default Term score() {
        return residual().times(LOG_SIGMA.negated().exp());
    }

    /** What the specimens lack, beyond the failures and levels that any curve needs. */
    default Optional<String> shortage(Specimens specimens) {
        return Optional.empty();
    }

    /** The levels at which specimens must have failed. */
    default int levels() {
        return 3;
    }

    /** The number of parameters. */
    int size();

    /** See {@link Family#switches}. */
    default List<Term> switches() {
        return List.of();
    }

    /** See {@link Family#multimodalParameters}. */
    default List<Integer> multimodalParameters() {
        return List.of();
    }

    /** Whether a maximum is only where a search limit has stopped a likelihood that has no bound. */
    default boolean unbounded(double[] theta) {
        return false;
    }

    /** Why there is no fit, where no search finds a proper maximum. */
    default String noMaximum() {
        return "The likelihood of this curve has no maximum for these results. Use a simpler model, or test at more levels.";
    }

    /** Whether it starts from the static strength, which must then be known. */
    default boolean needsStaticStrength() {
        return false;
    }

    /** One with each scatter, unless the shape has a distribution of its own. */
    default List<Model> models() {
        return Arrays.stream(Scatter.values())
                .map(scatter -> new ShapeFamily(this, scatter).modelWithScatter())
                .toList();
    }

    /** A scatter in decades of life. */
    static Parameter lifeSigma() {
        return Parameter.of("sigma", 1, Math.log(1e-3), Math.log(5)).withLowerEdge();
    }

    /** A scatter in decades of stress. */
    static Parameter stressSigma() {
        return Parameter.of("sigma", 1, Math.log(1e-5), Math.log(2)).withLowerEdge();
    }

    /** 10 to the power of a term. */
    static Term power(Term term) {
        return term.times(LN_10).exp();
    }

    static Term log10(Term term) {
        return term.log().times(1 / LN_10);
    }
}
