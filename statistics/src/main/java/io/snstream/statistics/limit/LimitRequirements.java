package io.snstream.statistics.limit;

import io.snstream.statistics.curve.CurvedModel;
import io.snstream.statistics.curve.DataRequirements;
import io.snstream.statistics.curve.Family;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.Solution;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Level;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What specimens must show before a fatigue limit is fitted to them, and where they suggest that it lies. */
public final class LimitRequirements {
    /** As many as the models have parameters. */
    static final int FEWEST_FAILURES = 5;

    /** A limit that adds less than this to the line's log-likelihood is not there. */
    private static final double MIN_GAIN = 0.01;

    /** A run-out tells of a limit if the line gives it less than this chance of having lasted so long. */
    private static final double LONG_RUNOUT_TAIL = 0.5;

    private static final String LOWER = " Test at a lower stress, to a long run-out count.";

    private LimitRequirements() {}

    /** An x from which to search for the limit: midway between the lowest failure and the highest long run-out. */
    public static double stressOfLimit(Observations data, Regression line) {
        double lowestFailure = -data.halfSpan();
        double highestRunout = data.runouts().stream()
                .filter(runout -> runout.y() > line.level() + line.slope() * Math.max(lowestFailure, runout.x()))
                .mapToDouble(Observation::x)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return (lowestFailure + Math.max(highestRunout, 1.5 * lowestFailure)) / 2;
    }

    /**
     * Failures and run-outs must overlap in stress. A run-out that was stopped before most failures at or below its stress
     * had ended, or is still young, says nothing of a limit.
     */
    static Optional<String> lackOfOverlap(Specimens specimens) {
        List<Double> lives = new ArrayList<>();
        for (Level level : specimens.levels()) {
            level.failures().forEach(failure -> lives.add(failure.cycles()));
            if (!lives.isEmpty() && !level.runouts().isEmpty()) {
                double runout = level.runouts().get(level.runouts().size() - 1).cycles();
                if (2 * lives.stream().filter(life -> life <= runout).count() > lives.size()) {
                    return Optional.empty();
                }
            }
        }
        double lowest = specimens.failures().stress(0);
        boolean runoutBelow =
                specimens.runouts().size() > 0 && specimens.runouts().stress(0) < lowest;
        return Optional.of(
                "A knee needs a run-out that outlasts failures at the same or a lower stress, and there is none."
                        + (runoutBelow
                                ? " Repeat the lowest stress at which a specimen has failed, or test just below it."
                                : LOWER));
    }

    /** Whether some run-out has lasted longer than the straight line expects. */
    static boolean hasLongRunout(Observations data) {
        Regression line = data.line();
        return data.runouts().stream()
                .anyMatch(runout ->
                        StandardNormal.survival((runout.y() - line.level() - line.slope() * runout.x()) / line.sigma())
                                < LONG_RUNOUT_TAIL);
    }

    /** The fit, if its log-likelihood exceeds the straight line's by more than {@code gain}. */
    static FitOutcome judge(Family family, Observations data, double gain) {
        return DataRequirements.fallingLine(
                data.specimens(), line -> ifAbove(line.logLikelihood() + Math.max(gain, MIN_GAIN), family, data));
    }

    private static FitOutcome ifAbove(double least, Family family, Observations data) {
        Solution solution =
                Solution.search(family, data).map(Solution::explored).orElse(null);
        if (solution == null || solution.logLikelihood() <= least) {
            return CurvedModel.notIdentifiable(
                    "A straight line explains these results as well, so they do not place a fatigue limit." + LOWER);
        }
        if (solution.atSearchLimit()) {
            return CurvedModel.notIdentifiable(
                    "The share of run-outs does not fall clearly with stress, so the fatigue limit has no estimate."
                            + " Test more specimens at the levels with both outcomes, and below them.");
        }
        if (solution.atBoundary().contains("slope")) {
            return CurvedModel.notIdentifiable(
                    "Among the failures, life does not fall as stress rises. Test at a higher stress.");
        }
        return CurvedModel.fitted(solution);
    }
}
