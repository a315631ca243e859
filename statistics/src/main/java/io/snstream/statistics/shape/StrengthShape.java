package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observations.LONGEST;
import static io.snstream.statistics.curve.Observations.SHORTEST;

import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A curve h(N) with its scatter in stress, x = log10 h + sigma·e, so that scatter in life widens where it flattens. It is
 * held by its x at the longest failure and its rise from there; the parameters from 3 on bend it in between.
 */
abstract class StrengthShape implements Shape {
    static final Term LOW = Term.parameter(1);

    /** In decades of stress, up to the shortest failure. */
    static final Term RISE = Term.parameter(2).exp();

    static final Term SPAN = LONGEST.minus(SHORTEST);

    /** An exponent is held within this, so that no life between 1e-99 and 1e99 overflows a derivative. */
    private static final double MAX_EXPONENT = 150;

    /** The base-10 logarithm of h at Y. */
    abstract Term logStrength();

    abstract List<Parameter> bends(Observations data);

    /** Values of the bends to start from. If some make Basquin's line, they come first. */
    abstract List<double[]> bendStarts(Observations data);

    @Override
    public Term residual() {
        return Observation.X.minus(logStrength());
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        List<Parameter> parameters = new ArrayList<>(List.of(
                Shape.stressSigma(), Parameter.of("strength", data.halfSpan(), -5, 5), Parameter.of("rise", 1, -9, 2)));
        parameters.addAll(bends(data));
        return parameters;
    }

    @Override
    public List<double[]> starts(Observations data, Regression line) {
        double[] straight = {
            Math.log(-line.sigma() / line.slope()),
            (data.longest() - line.level()) / line.slope(),
            Math.log((data.shortest() - data.longest()) / line.slope())
        };
        return bendStarts(data).stream()
                .map(bends -> DoubleStream.concat(Arrays.stream(straight), Arrays.stream(bends))
                        .toArray())
                .toList();
    }

    /** A function of log life, scaled to be 0 at the longest failure and 1 at the shortest. */
    static Term share(UnaryOperator<Term> function) {
        return function.apply(Observation.Y).minus(function.apply(LONGEST)).over(change(function));
    }

    /** Of a function of log life, from the longest failure to the shortest. */
    static Term change(UnaryOperator<Term> function) {
        return function.apply(SHORTEST).minus(function.apply(LONGEST));
    }

    /** A number of cycles that is 0 where the parameter is, and grows by decades with it, in units of 10^y. */
    static Term cycles(Term parameter, Term y) {
        return Shape.power(parameter).plus(-1).times(Shape.power(y));
    }

    static Term boundedExp(Term exponent) {
        return exponent.max(-MAX_EXPONENT)
                .negated()
                .max(-MAX_EXPONENT)
                .negated()
                .exp();
    }

    /** For curves that are not defined below one cycle. */
    static Optional<String> lackOfWholeCycles(Specimens specimens, double fewest) {
        return specimens.failures().list().stream().anyMatch(failure -> failure.cycles() < fewest)
                ? Optional.of(
                        "This curve cannot take a failure at one cycle or less. Leave static tests out of the life models, or count life in a smaller unit.")
                : Optional.empty();
    }
}
