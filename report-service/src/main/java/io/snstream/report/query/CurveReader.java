package io.snstream.report.query;

import io.snstream.report.fitted.FittedModel;
import io.snstream.report.fitted.FittedReport;
import io.snstream.report.fitted.NoAnswerException;
import io.snstream.report.query.Answer.BoundFlags;
import io.snstream.report.query.Answer.LifeAnswer;
import io.snstream.report.query.Answer.ModelAnswer;
import io.snstream.report.query.Answer.ProbabilityAnswer;
import io.snstream.report.query.Answer.StrengthAnswer;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.Method;
import io.snstream.statistics.analysis.DesignValue;
import io.snstream.statistics.analysis.DesignValue.Defect;
import io.snstream.statistics.curve.CurvedDesignCurve;
import io.snstream.statistics.curve.CurvedFit;
import io.snstream.statistics.curve.TestedRange;
import io.snstream.statistics.line.LineQueries;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Tolerance;
import java.util.Optional;

/** Computes one model's values at the stress and the life of a question, under the rules for the report's own. */
final class CurveReader {
    private final FittedModel model;
    private final Fit fit;
    private final Tolerance tolerance;
    private final TestedRange tested;
    private final Labels labels;

    CurveReader(FittedReport report, String id) {
        model = report.model(id);
        fit = model.fit();
        tolerance = report.tolerance();
        tested = TestedRange.of(report.specimens());
        labels = new Labels(report.report());
    }

    ModelAnswer answer(CurveQuery question) {
        Double stress = question.stress();
        Double cycles = question.cycles();
        if (!fit.fallsWithStress()) {
            throw new NoAnswerException(
                    labels.in(
                            "In these results life does not fall as stress rises, so there is no curve to ask. Check that stress and cycles belong to each other."));
        }
        LifeAnswer life = stress == null ? null : life(stress);
        return new ModelAnswer(
                model.descriptor().id(),
                Method.valueOf(fit.method().name()),
                fit.method().approximate(),
                life,
                cycles == null ? null : strength(cycles),
                life == null || cycles == null ? null : probability(life, cycles));
    }

    private LifeAnswer life(double stress) {
        Estimate median = fit.medianLife(stress, tolerance.confidence());
        DesignValue design = model.designCurve().life(stress);
        return new LifeAnswer(
                stress,
                median.value(),
                median.lower(),
                median.upper(),
                fit.life(stress, tolerance.survival()),
                design.value(),
                flags(tested.extrapolates(stress), design.capped(), design.defect()));
    }

    private StrengthAnswer strength(double cycles) {
        Estimate median = fit instanceof CurvedFit curved
                ? curved.medianStrength(cycles, tolerance.confidence())
                : LineQueries.medianStrength(fit, cycles, tolerance.confidence());
        DesignValue design = model.designCurve().strength(cycles);
        return new StrengthAnswer(
                cycles,
                median.value(),
                median.lower(),
                median.upper(),
                fit.strength(cycles, tolerance.survival()),
                design.value(),
                flags(
                        tested.extrapolates(median.value()) || tested.extrapolates(design.value()),
                        design.capped(),
                        design.defect()));
    }

    private ProbabilityAnswer probability(LifeAnswer life, double cycles) {
        double stress = life.stress();
        double estimate = fit.failureProbability(stress, cycles);
        CurvedDesignCurve.Value bound = fit instanceof CurvedFit curved
                ? curved.designCurve(tolerance).failureProbability(stress, cycles)
                : new CurvedDesignCurve.Value(
                        LineQueries.failureProbabilityBound(fit, stress, cycles, tolerance.confidence()), false);
        // The other defects are those of a design life that is very short, and a large probability does mean something.
        Optional<Defect> defect = model.designCurve()
                .judgeLife(stress, life.characteristic())
                .defect()
                .filter(found -> found == Defect.SLOPE_NOT_ESTABLISHED || found == Defect.ABOVE_STATIC_STRENGTH);
        return new ProbabilityAnswer(
                stress, cycles, estimate, bound.value(), flags(tested.extrapolates(stress), bound.capped(), defect));
    }

    private BoundFlags flags(boolean extrapolated, boolean capped, Optional<Defect> defect) {
        return new BoundFlags(
                extrapolated,
                defect.isEmpty(),
                capped,
                defect.map(found -> labels.in("No usable bound: " + found.reason() + "."))
                        .orElse(null));
    }
}
