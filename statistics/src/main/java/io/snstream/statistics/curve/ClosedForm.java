package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Objective;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.specimen.Origin;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A distribution whose probabilities and density are terms in {@link Observation#X} and {@link Observation#Y}. */
public final class ClosedForm implements Distribution {
    private final Formula score;
    private final Formula logSurvival;
    private final Map<Origin, Formula> logDensity = new EnumMap<>(Origin.class);

    /** A failure contributes the density for its origin. */
    public ClosedForm(Term logFailure, Term logSurvival, Function<Origin, Term> logDensity) {
        score = new Formula(logFailure.minus(logSurvival));
        this.logSurvival = new Formula(logSurvival);
        for (Origin origin : Origin.values()) {
            this.logDensity.put(origin, new Formula(logDensity.apply(origin)));
        }
    }

    @Override
    public Objective likelihood(List<Observation> observations) {
        Map<Formula, Rows> groups = new LinkedHashMap<>();
        for (Observation one : observations) {
            groups.computeIfAbsent(one.failed() ? logDensity.get(one.origin()) : logSurvival, formula -> new Rows(2))
                    .add(one.x(), one.y());
        }
        return groups.entrySet().stream()
                .map(group -> group.getKey().over(group.getValue()))
                .reduce(Objective::plus)
                .orElseThrow();
    }

    @Override
    public Objective score(double x, double y) {
        return score.over(Rows.of(x, y));
    }
}
