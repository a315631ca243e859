package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Origin;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A distribution whose probabilities and density are terms in {@link Observation#X} and {@link Observation#Y}. */
public final class ClosedForm implements Distribution {
    private final Formula score;

    /** The score's slope in Y, where that is the same at every Y. A quantile of life then needs no search. */
    private final @Nullable Formula constantSlope;

    private final DoubleUnaryOperator scoreAt;
    private final Formula logSurvival;
    private final Function<Origin, Formula> logDensity;
    private final double[] knowns;

    private ClosedForm(
            Formula score,
            @Nullable Formula constantSlope,
            DoubleUnaryOperator scoreAt,
            Formula logSurvival,
            Function<Origin, Formula> logDensity,
            double[] knowns) {
        this.score = score;
        this.constantSlope = constantSlope;
        this.scoreAt = scoreAt;
        this.logSurvival = logSurvival;
        this.logDensity = logDensity;
        this.knowns = knowns;
    }

    /** A failure contributes the density for its origin. */
    public static ClosedForm of(Term logFailure, Term logSurvival, Function<Origin, Term> logDensity) {
        List<Formula> densities =
                Arrays.stream(Origin.values()).map(logDensity).map(Formula::new).toList();
        return new ClosedForm(
                new Formula(logFailure.minus(logSurvival)),
                null,
                Distribution::logOdds,
                new Formula(logSurvival),
                origin -> densities.get(List.of(Origin.values()).indexOf(origin)),
                new double[0]);
    }

    /** From a score that has the scatter's distribution. The density carries the score's slope in Y. */
    public static ClosedForm ofScore(Term score, Scatter scatter) {
        boolean normal = scatter == Scatter.LOGNORMAL;
        Term slope = score.derivative(Observation.Y);
        Formula density = new Formula((normal ? score.logNormalDensity() : score.minus(score.exp())).plus(slope.log()));
        return new ClosedForm(
                new Formula(score),
                slope.dependsOn(Observation.Y) ? null : new Formula(slope),
                scatter::exceededBy,
                new Formula(normal ? score.negated().logPhi() : score.exp().negated()),
                origin -> density,
                new double[0]);
    }

    /** With values for the terms' {@link Term#known} constants. */
    public ClosedForm knowing(double[] values) {
        return new ClosedForm(score, constantSlope, scoreAt, logSurvival, logDensity, values);
    }

    @Override
    public Objective likelihood(List<Observation> observations) {
        Map<Formula, Rows> groups = new LinkedHashMap<>();
        for (Observation one : observations) {
            groups.computeIfAbsent(
                            one.failed() ? logDensity.apply(one.origin()) : logSurvival, formula -> new Rows(2, knowns))
                    .add(one.x(), one.y());
        }
        return groups.entrySet().stream()
                .map(group -> group.getKey().over(group.getValue()))
                .reduce(Objective::plus)
                .orElseThrow();
    }

    @Override
    public Objective score(double x, double y) {
        return score.over(Rows.of(knowns, x, y));
    }

    /** The value of {@link #life} at these parameters. Simulations ask for many. */
    public double logLife(double[] theta, double x, double survival, double guess) {
        Rows atOneCycle = Rows.of(knowns, x, 0);
        double y = constantSlope == null
                ? Double.NaN
                : (scoreAt(survival) - score.value(theta, atOneCycle)) / constantSlope.value(theta, atOneCycle);
        return Math.abs(y) < REACH ? y : life(x, survival, guess).of(theta);
    }

    @Override
    public double scoreAt(double survival) {
        return scoreAt.applyAsDouble(survival);
    }
}
