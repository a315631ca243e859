package io.snstream.statistics.analysis;

import io.snstream.statistics.Models;
import io.snstream.statistics.curve.CurvedDesignCurve;
import io.snstream.statistics.curve.CurvedFit;
import io.snstream.statistics.curve.TestedRange;
import io.snstream.statistics.line.StraightLine;
import io.snstream.statistics.model.BetterFitException;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimens;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A fit's design values, each judged for whether it means anything. Immutable. */
public final class DesignCurve {
    /** The most by which the median may exceed a design life. */
    static final double MAX_LIFE_RATIO = 1000;

    /** The least design strength, as a share of the lowest tested stress. */
    private static final double MIN_STRENGTH = 0.5;

    private static final double NEARBY = 1.001;

    private final Fit fit;
    private final Tolerance tolerance;
    private final TestedRange tested;
    private final SlopeEvidence slope;
    private final double highestStress;

    /** Null for a straight line. */
    private final @Nullable CurvedDesignCurve curved;

    private DesignCurve(Fit fit, Specimens specimens, Tolerance tolerance) {
        this.fit = fit;
        this.tolerance = tolerance;
        tested = TestedRange.of(specimens);
        curved = fit instanceof CurvedFit curve ? curve.designCurve(tolerance) : null;
        slope = SlopeEvidence.of(
                curved == null
                        ? new FitOutcome.Fitted(fit)
                        : Models.basquin(Scatter.LOGNORMAL).fit(specimens),
                tolerance.confidence());
        highestStress = Math.max(
                specimens.strengths().staticStrength().orElse(Double.POSITIVE_INFINITY), tested.highestFailure());
    }

    /** Of a fit to these specimens. A curved fit may throw {@link BetterFitException}, so call it within {@link Fit#settled}. */
    public static DesignCurve of(Fit fit, Specimens specimens, Tolerance tolerance) {
        return new DesignCurve(fit, specimens, tolerance);
    }

    public DesignValue life(double stress) {
        return curved == null
                ? judgeLife(stress, fit.characteristicLife(stress, tolerance))
                : capped(curved.life(stress), life -> judgeLife(stress, life));
    }

    /** Only for a fit that falls with stress. */
    public DesignValue strength(double cycles) {
        return curved == null
                ? judgeStrength(cycles, fit.characteristicStrength(cycles, tolerance))
                : capped(curved.strength(cycles), stress -> judgeStrength(cycles, stress));
    }

    /** Holds a design life that was found in another way, such as by a standard's recipe, to the same rules. */
    public DesignValue judgeLife(double stress, double life) {
        return new DesignValue(life, false, defect(stress, life));
    }

    private DesignValue judgeStrength(double cycles, double stress) {
        boolean tooLow =
                slope.compareTo(SlopeEvidence.TWO_SIDED) >= 0 && !(stress >= MIN_STRENGTH * tested.lowestStress());
        return new DesignValue(
                stress, false, tooLow ? Optional.of(DesignValue.Defect.FAR_BELOW_TESTS) : defect(stress, cycles));
    }

    boolean lacksLimit() {
        return curved == null || !curved.hasLimit();
    }

    private static DesignValue capped(CurvedDesignCurve.Value found, DoubleFunction<DesignValue> judge) {
        return new DesignValue(
                found.value(), found.capped(), judge.apply(found.value()).defect());
    }

    private Optional<DesignValue.Defect> defect(double stress, double life) {
        if (slope == SlopeEvidence.NONE
                || (slope == SlopeEvidence.ONE_SIDED && tested.extrapolates(stress))
                || turnsBack(stress)) {
            return Optional.of(DesignValue.Defect.SLOPE_NOT_ESTABLISHED);
        }
        if (stress > highestStress || Double.isInfinite(stress)) {
            return Optional.of(DesignValue.Defect.ABOVE_STATIC_STRENGTH);
        }
        // Failures below 1 show that life is counted in a larger unit, such as hours.
        if (life < 1 && tested.shortestFailure() >= 1) {
            return Optional.of(DesignValue.Defect.BELOW_ONE_CYCLE);
        }
        return MAX_LIFE_RATIO * life >= median(stress)
                ? Optional.empty()
                : Optional.of(DesignValue.Defect.FAR_BELOW_MEDIAN);
    }

    /** A line's bound is concave, and with a weak slope it falls again towards low stress. */
    private boolean turnsBack(double stress) {
        return curved == null
                && slope != SlopeEvidence.OVERWHELMING
                && Double.isFinite(stress)
                && stress > 0
                && fit.characteristicLife(stress * NEARBY, tolerance) > fit.characteristicLife(stress, tolerance);
    }

    /**
     * Where most specimens run out, a curve's median is infinite or nearly so, and says nothing against the design life of
     * the few that fail. The longest test stands in there, unless the stress lies below all failures with no limit to rest on.
     */
    private double median(double stress) {
        double median = fit.life(stress, 0.5);
        return curved != null && (curved.hasLimit() || stress >= tested.lowestFailure())
                ? Math.min(median, tested.longestTest())
                : median;
    }

    /** How sure it is that the straight line falls with stress, from the weakest up. */
    private enum SlopeEvidence {
        NONE,
        /** Its one-sided bound at the confidence is below zero. That serves within the tested stresses. */
        ONE_SIDED,
        /** Its two-sided interval is below zero. */
        TWO_SIDED,
        OVERWHELMING;

        private static final double OVERWHELMING_CONFIDENCE = 0.9999;
        private static final double MIN_LEVEL = 0.01;

        static SlopeEvidence of(FitOutcome line, double confidence) {
            if (StraightLine.fallsSignificantly(line, Math.max(confidence, OVERWHELMING_CONFIDENCE))) {
                return OVERWHELMING;
            }
            if (StraightLine.fallsSignificantly(line, confidence)) {
                return TWO_SIDED;
            }
            return StraightLine.fallsSignificantly(line, Math.max(MIN_LEVEL, 2 * confidence - 1)) ? ONE_SIDED : NONE;
        }
    }
}
