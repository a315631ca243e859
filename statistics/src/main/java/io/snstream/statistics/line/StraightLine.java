package io.snstream.statistics.line;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The line log10 N = intercept + slope · x + sigma · e, where x is log10 S (Basquin) or S itself (Wöhler). */
public final class StraightLine implements Model {
    private static final CurveDescription BASQUIN = new CurveDescription(
            "basquin",
            "Basquin line",
            "log10 N = intercept + slope·log10 S + sigma·e",
            ModelFamily.LINE,
            false,
            "Basquin; with Weibull scatter, Coleman (Harlow, Eq. 11)");
    private static final CurveDescription SEMILOG = new CurveDescription(
            "semilog", "Semilog line", "log10 N = intercept + slope·S + sigma·e", ModelFamily.LINE, false, "Wöhler");
    private static final int FEWEST_FAILURES = 3;

    /** In decades: lives within 0.02% of a line were computed from it and rounded, not measured. */
    private static final double MIN_SCATTER = 1e-4;

    private final ModelDescriptor descriptor;
    private final StressScale scale;
    private final Scatter scatter;
    private final OptionalDouble fixedSlope;

    private StraightLine(CurveDescription line, StressScale scale, Scatter scatter, OptionalDouble fixedSlope) {
        descriptor = line.descriptor(scatter, scale, "3 failures over 2 levels", ModelDescriptor.Cost.LOW);
        this.scale = scale;
        this.scatter = scatter;
        this.fixedSlope = fixedSlope;
    }

    public static Model basquin(Scatter scatter, Assumptions assumptions) {
        return new StraightLine(BASQUIN, StressScale.LOGARITHMIC, scatter, assumptions.fixedSlope());
    }

    public static Model semilog(Scatter scatter) {
        return new StraightLine(SEMILOG, StressScale.LINEAR, scatter, OptionalDouble.empty());
    }

    /** Why these specimens cannot carry a line on this scale, if they cannot. */
    public static Optional<FitOutcome.Unfitted> obstacle(
            Specimens specimens, StressScale scale, OptionalDouble fixedSlope) {
        Sample failures = specimens.failures();
        if (failures.size() < FEWEST_FAILURES || (fixedSlope.isEmpty() && !specimens.failuresSpanLevels())) {
            return Optional.of(new FitOutcome.Unfitted(
                    FitOutcome.Cause.INSUFFICIENT_DATA, shortage(specimens, fixedSlope.isPresent())));
        }
        if (Frame.of(failures, scale, fixedSlope).spread() < MIN_SCATTER) {
            return Optional.of(new FitOutcome.Unfitted(
                    FitOutcome.Cause.NOT_IDENTIFIABLE,
                    "The failures lie exactly on a line, so their scatter cannot be estimated."
                            + " Repeat a test at a stress where a specimen has failed."));
        }
        return Optional.empty();
    }

    /** Whether this is a fitted line whose slope has a two-sided interval that lies wholly below zero. */
    public static boolean fallsSignificantly(FitOutcome outcome, double confidence) {
        return outcome instanceof FitOutcome.Fitted fitted
                && fitted.fit() instanceof LineFit line
                && line.slope(confidence).upper() < 0;
    }

    private static String shortage(Specimens specimens, boolean slopeIsFixed) {
        int failures = specimens.failures().size();
        String need = slopeIsFixed
                ? "A line with a fixed slope needs three failures"
                : "A line needs three failures over two stress levels";
        if (failures == 0) {
            return need + ", and no specimen has failed. "
                    + (specimens.runouts().size() > 0 ? "Test at a higher stress." : "Test a first specimen.");
        }
        String found = failures == 1 ? ", and there is one" : ", and there are " + failures;
        if (slopeIsFixed || specimens.failuresSpanLevels()) {
            return need + found + ". Test another specimen at a stress where one has failed.";
        }
        return need + found + (failures == 1 ? "" : ", all at one level") + ". Test at another stress"
                + (specimens.runouts().size() > 0 ? ", above those of the run-outs." : ".");
    }

    @Override
    public String id() {
        return descriptor.id();
    }

    @Override
    public ModelDescriptor descriptor() {
        return descriptor;
    }

    @Override
    public FitOutcome fit(Specimens specimens) {
        return solve(specimens, null);
    }

    @Override
    public FitOutcome refit(Specimens specimens, Fit earlier) {
        return solve(specimens, earlier instanceof LineFit line ? line : null);
    }

    private FitOutcome solve(Specimens specimens, @Nullable LineFit earlier) {
        Optional<FitOutcome.Unfitted> obstacle = obstacle(specimens, scale, fixedSlope);
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        LineLikelihood likelihood =
                LineLikelihood.of(scatter, Frame.of(specimens.failures(), scale, fixedSlope), specimens);
        try {
            return new FitOutcome.Fitted(
                    new LineFit(specimens, likelihood, Newton.maximum(likelihood, start(likelihood, earlier))));
        } catch (ArithmeticException e) {
            return FitOutcome.NOT_CONVERGED;
        }
    }

    /** The last optimum, unless a correction or a wild result has left it further off than a cold start would be. */
    private static Point start(LineLikelihood likelihood, @Nullable LineFit earlier) {
        boolean closedForm = likelihood.scatter() == Scatter.LOGNORMAL && !likelihood.hasRunouts();
        if (earlier != null && !closedForm) {
            Point warm = likelihood.at(earlier.lineIn(likelihood.frame()));
            if (warm.gradient().dot(warm.gradient())
                    < Math.pow(likelihood.frame().failures(), 2)) {
                return warm;
            }
        }
        return likelihood.at(likelihood.start());
    }
}
