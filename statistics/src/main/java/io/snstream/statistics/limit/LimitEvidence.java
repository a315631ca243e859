package io.snstream.statistics.limit;

import io.snstream.statistics.curve.CurvedModel;
import io.snstream.statistics.curve.Family;
import io.snstream.statistics.curve.Needs;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.Solution;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Specimens;
import java.util.Optional;

/** What specimens must show before a fatigue limit is fitted to them, and where they suggest that it lies. */
public final class LimitEvidence {
    /** As many as the models have parameters. */
    static final int FEWEST_FAILURES = 5;

    /** A limit that adds less than this to the line's log-likelihood is not there. */
    private static final double LEAST_GAIN = 0.01;

    /** A run-out tells of a limit if the line gives it less than this chance of having lasted so long. */
    private static final double TELLING = 0.5;

    private static final String LOWER = " Test at a lower stress, to a long run-out count.";

    private LimitEvidence() {}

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

    /** A specimen that was stopped before most at its level had failed, or is still young, says nothing of a limit. */
    static Optional<String> lackOfMixedLevel(Specimens specimens) {
        boolean mixed = specimens.levels().stream()
                .filter(level -> !level.failures().isEmpty() && !level.runouts().isEmpty())
                .anyMatch(level -> level.runouts()
                                .get(level.runouts().size() - 1)
                                .cycles()
                        >= level.failures().get(level.failures().size() / 2).cycles());
        if (mixed) {
            return Optional.empty();
        }
        double lowest = specimens.failures().stress(0);
        boolean runoutBelow =
                specimens.runouts().size() > 0 && specimens.runouts().stress(0) < lowest;
        return Optional.of(
                "A knee needs a stress level at which some specimens fail and others outlast them as run-outs, and there is none."
                        + (runoutBelow
                                ? " Repeat the lowest stress at which a specimen has failed, or test just below it."
                                : LOWER));
    }

    /** Whether some run-out has lasted longer than the straight line expects. */
    static boolean hasTellingRunout(Observations data) {
        Regression line = data.line();
        return data.runouts().stream()
                .anyMatch(runout ->
                        StandardNormal.survival((runout.y() - line.level() - line.slope() * runout.x()) / line.sigma())
                                < TELLING);
    }

    /** The fit, if its log-likelihood exceeds the straight line's by more than {@code gain}. */
    static FitOutcome judge(Family family, Observations data, double gain) {
        return Needs.fallingLine(
                data.specimens(), line -> ifAbove(line.logLikelihood() + Math.max(gain, LEAST_GAIN), family, data));
    }

    private static FitOutcome ifAbove(double least, Family family, Observations data) {
        Solution solution = Solution.search(family, data).orElseThrow().explored();
        if (solution.logLikelihood() <= least) {
            return CurvedModel.notIdentifiable(
                    "A straight line explains these results as well, so they do not place a fatigue limit." + LOWER);
        }
        if (solution.walled()) {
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
