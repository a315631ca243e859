package io.snstream.statistics.plan;

import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;

/** The conditions of enough data. They take finished specimens only, so that progress never changes the verdict. */
public final class Criteria {

    public static final String MODEL = "model";

    /** A line lacks fit where a quadratic beats it at this level. */
    public static final double LACK_OF_FIT = 0.01;

    static final int LEVELS = 3;

    /** The factor in median life across the failures. */
    static final double SPAN = 10;

    private Criteria() {}

    /** {@code line} is the straight line's fit to the same specimens. */
    public static List<Criterion> of(Goal goal, Specimens finished, FitOutcome line) {
        TestLayout layout = TestLayout.of(goal, finished, finished.levels());
        CampaignPurpose purpose = goal.purpose();
        double span = Double.NaN;
        boolean sound = false;
        if (line instanceof FitOutcome.Fitted fitted && layout.failures() > 0) {
            Fit fit = fitted.fit();
            span = fit.life(layout.lowest(), 0.5) / fit.life(layout.highest(), 0.5);
            sound = fit.fallsWithStress()
                    && (goal.modelChosen() || fit.lackOfFit().orElse(1) >= LACK_OF_FIT);
        }
        return List.of(
                new Criterion("failures", layout.failures(), purpose.failures, layout.failures() >= purpose.failures),
                new Criterion("replication", layout.replication(), purpose.replication, layout.replicated()),
                new Criterion(
                        "levels",
                        layout.failingLevels(),
                        LEVELS,
                        goal.fixedSlope() || layout.failingLevels() >= LEVELS),
                new Criterion("span", span, SPAN, goal.fixedSlope() || span >= SPAN),
                new Criterion(MODEL, sound ? 1 : 0, 1, sound),
                new Criterion("precision", layout.precision(), goal.precision(), layout.precise()));
    }

    /** The largest exact c − z over the range; infinite without a line. */
    public static double precision(Goal goal, Specimens finished) {
        return TestLayout.of(goal, finished, finished.levels()).precision();
    }
}
