package io.snstream.statistics.duplex;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.CurvedModel;
import io.snstream.statistics.curve.Family;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Solution;
import io.snstream.statistics.limit.Knee;
import io.snstream.statistics.limit.RandomFatigueLimit;
import io.snstream.statistics.line.StraightLine;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.shape.Bilinear;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether specimens show two branches, and whether the lower one ends in a fatigue limit. */
public final class Duplex {
    public static final Model MODEL = new CurvedModel(
            new CurveDescription(
                            "duplex",
                            "Duplex curve",
                            "F = Φs·Φt + Φi·Φl·(1 − Φt)",
                            ModelFamily.DUPLEX,
                            true,
                            "Paolino et al., Eq. 1")
                    .descriptor("3 failures over 2 levels on each branch", ModelDescriptor.Cost.HIGH),
            BranchRequirements::shortage,
            Duplex::solve);

    /**
     * Without both origins seen, two branches must have an AIC lower by this much than every single-branch model. A
     * mixture gains far more from chance than AIC allows for, so it was set on simulated single-branch campaigns.
     */
    private static final double CLEARLY = 14;

    /** Without both origins seen, internal failures must last this many decades longer than surface ones at the transition. */
    private static final double MIN_STEP = 0.5;

    private static final String EXAMINE =
            " Examine the fracture surfaces and send each failure's origin, or test at lower stresses to much longer lives.";

    private Duplex() {}

    private static FitOutcome solve(Observations data) {
        Optional<Solution> best = Solution.search(TwoBranches.WITHOUT_LIMIT, data);
        if (!data.runouts().isEmpty()) {
            best = Stream.concat(
                            best.stream(),
                            Solution.search(TwoBranches.WITH_LIMIT, data)
                                    .filter(found -> !found.atSearchLimit())
                                    .stream())
                    .min(Comparator.comparingDouble(Solution::aic));
        }
        if (best.isEmpty()) {
            return CurvedModel.notIdentifiable(
                    "The failures do not fall into two branches that each have three of them over two stress levels."
                            + EXAMINE);
        }
        if (!BranchRequirements.bothOriginsSeen(data)) {
            if (!hasStep(best.get())) {
                return CurvedModel.notIdentifiable(
                        "The lives show no step from one branch up to another, and a smooth bend is not two failure modes."
                                + EXAMINE);
            }
            if (hasBetterSingleBranch(data, best.get().aic() + CLEARLY)) {
                return CurvedModel.notIdentifiable(
                        "Two branches do not fit these results clearly better than one." + EXAMINE);
            }
        }
        Solution solution = best.get().explored();
        if (solution.atSearchLimit()) {
            return CurvedModel.notIdentifiable(
                    "Surface failures do not clearly give way to internal ones as stress falls, so the transition has no estimate. Test at higher and at lower stresses.");
        }
        return CurvedModel.fitted(solution);
    }

    /** Whether life jumps at a transition that is narrower than the tested range. */
    private static boolean hasStep(Solution solution) {
        double[] theta = solution.theta();
        double x = TwoBranches.TRANSITION.mean(theta);
        return TwoBranches.INTERNAL.line(theta, x) - TwoBranches.SURFACE.line(theta, x) >= MIN_STEP
                && TwoBranches.TRANSITION.sigma(theta) < solution.data().halfSpan() / 2;
    }

    /** Whether a single-branch model has an AIC below this. The dearer ones are fitted only if it comes to them. */
    private static boolean hasBetterSingleBranch(Observations data, double aic) {
        for (Scatter scatter : Scatter.values()) {
            FitOutcome line = StraightLine.basquin(scatter, Assumptions.NONE).fit(data.specimens());
            if (!(line instanceof FitOutcome.Fitted fitted)
                    || fitted.fit().aic() < aic
                    || !fitted.fit().fallsWithStress()) {
                return true;
            }
        }
        if (new Bilinear()
                .models().stream()
                        .anyMatch(model -> model.fit(data.specimens()) instanceof FitOutcome.Fitted bent
                                && bent.fit().aic() < aic)) {
            return true;
        }
        return Stream.<Family>of(Knee.FAMILY, RandomFatigueLimit.FAMILY)
                .anyMatch(family -> Solution.search(family, data)
                        .filter(one -> one.aic() < aic)
                        .isPresent());
    }
}
