package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observations.STATIC;

import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.Parameter;
import java.util.List;
import java.util.stream.Stream;

/**
 * A strength curve that starts from the static strength Rm, which is taken as known. Parameter 1 is the natural logarithm
 * of its fall from there to the longest failure, in decades, and parameter 2 is the nearness of its floor.
 */
abstract class AnchoredShape implements Shape {
    static final Term FALL = Term.parameter(1).exp();
    static final Term LOW = STATIC.minus(FALL);
    static final Asymptote FLOOR = new Asymptote(Term.parameter(2), FALL);

    /** The floor, as a stress. */
    static final Term LIMIT = FLOOR.floor().times(Shape.power(LOW));

    /** Rm less the floor. */
    static final Term DROP = Shape.power(STATIC).minus(LIMIT);

    private final String limitName;

    AnchoredShape(String limitName) {
        this.limitName = limitName;
    }

    /** The share of {@link #DROP} that is left at Y. At the longest failure it is exp(−growth). */
    abstract Term left();

    /** Parameter 3. */
    abstract Parameter bend(Observations data);

    /** For a straight line that loses this many decades of strength in each decade of life. */
    abstract List<Double> bendStarts(Observations data, double decline);

    Term strength() {
        return LIMIT.plus(DROP.times(left()));
    }

    @Override
    public int size() {
        return 4;
    }

    @Override
    public Term residual() {
        return Observation.X.minus(Shape.log10(strength()));
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        return List.of(
                Shape.stressSigma(), Parameter.of("strength", 0.3, -9, 2), Asymptote.parameter(limitName), bend(data));
    }

    @Override
    public List<double[]> starts(Observations data, Regression line) {
        double fall = Math.max(data.halfSpan(), data.staticX() - (data.longest() - line.level()) / line.slope());
        return bendStarts(data, -1 / line.slope()).stream()
                .flatMap(bend -> Stream.of(0.1, 1.5).map(nearness ->
                        new double[] {Math.log(-2 * line.sigma() / line.slope()), Math.log(fall), nearness, bend}))
                .toList();
    }

    @Override
    public boolean needsStaticStrength() {
        return true;
    }
}
