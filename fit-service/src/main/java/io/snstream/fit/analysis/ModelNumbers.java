package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNullElse;

import io.snstream.fit.figure.Figures;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Method;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.QuantileCurve;
import io.snstream.schemas.report.Rmse;
import io.snstream.schemas.report.Strength;
import io.snstream.statistics.curve.CurvedFit;
import io.snstream.statistics.diagnostic.CurveError;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a report's numbers off a fit. */
final class ModelNumbers {
    /** The quantile curves of a model with a limit or a transition, unless the settings ask for others. */
    private static final List<Double> USUAL_PROBABILITIES = List.of(0.1, 0.5, 0.9);

    /** On a plateau, life changes by decades between two of the curve's stresses. So points are added by life too. */
    private static final int POINTS_BY_LIFE = 24;

    /** The most that a result may state. A curve that never comes down to one cycle is given this there. */
    private static final double MAX_STRESS = 1e30;

    private final Fit fit;
    private final FitInput input;
    private final Grid grid;
    private final Tolerance tolerance;

    ModelNumbers(Fit fit, FitInput input) {
        this.fit = fit;
        this.input = input;
        grid = Grid.of(input.specimens(), input.fitSettings());
        tolerance = input.fitSettings().tolerance();
    }

    ModelFit all() {
        OptionalDouble lackOfFit = fit.lackOfFit();
        return new ModelFit(
                Method.valueOf(fit.method().name()),
                fit.method().approximate(),
                Figures.of(fit.logLikelihood()),
                Figures.of(fit.aic()),
                Figures.of(fit instanceof CurvedFit curved ? curved.aicOfLives() : fit.aic()),
                aicOverBasquin(),
                rmse(),
                fit.fallsWithStress() && input.strengths().staticStrength().isPresent()
                        ? Figures.of(Math.min(fit.strength(1, 0.5), MAX_STRESS))
                        : null,
                Figures.of(fit.parameters(tolerance.confidence())),
                fit.atBoundary(),
                fit.notes(),
                null,
                grid.stresses().stream().map(this::point).toList(),
                input.fitSettings().at() == null
                        ? null
                        : grid.whole().stream().map(this::point).toList(),
                lives().stream().map(this::strength).toList(),
                probabilities().stream().map(this::quantileCurve).toList(),
                lackOfFit.isPresent() ? Figures.of(lackOfFit.getAsDouble()) : null,
                fit.fatigueLimit()
                        .map(limit -> Plateaus.limit(limit, tolerance))
                        .orElse(null),
                fit.transition()
                        .map(transition -> Plateaus.transition(transition, input))
                        .orElse(null));
    }

    private @Nullable Double aicOverBasquin() {
        return input.fitSettings().model(ModelIds.DEFAULT_HEADLINE).fit(input.specimens())
                        instanceof FitOutcome.Fitted line
                ? Math.rint((fit.aic() - line.fit().aic()) * 1e6) / 1e6
                : null;
    }

    private Rmse rmse() {
        CurveError error = CurveError.of(fit, input.specimens());
        return new Rmse(
                Figures.orNull(error.lowCycle()), Figures.orNull(error.highCycle()), Figures.orNull(error.overall()));
    }

    private List<Double> lives() {
        return fit.fallsWithStress() ? grid.lives() : List.of();
    }

    private boolean hasPlateau() {
        return fit.fatigueLimit().isPresent() || fit.transition().isPresent();
    }

    private List<Double> probabilities() {
        return requireNonNullElse(input.fitSettings().probabilities(), hasPlateau() ? USUAL_PROBABILITIES : List.of());
    }

    private CurvePoint point(double stress) {
        Interval median = Figures.of(fit.medianLife(stress, tolerance.confidence()));
        return new CurvePoint(
                stress,
                median.estimate(),
                median.lower(),
                median.upper(),
                Figures.of(fit.life(stress, tolerance.survival())),
                Figures.of(fit.characteristicLife(stress, tolerance)),
                grid.extrapolates(stress),
                true,
                fit instanceof CurvedFit curved
                        && curved.designCurve(tolerance).life(stress).capped());
    }

    private Strength strength(double cycles) {
        double median = fit.strength(cycles, 0.5);
        double characteristic = fit.characteristicStrength(cycles, tolerance);
        return new Strength(
                cycles,
                Figures.of(median),
                Figures.of(characteristic),
                grid.extrapolates(median) || grid.extrapolates(characteristic),
                true,
                fit instanceof CurvedFit curved
                        && curved.designCurve(tolerance).strength(cycles).capped());
    }

    private QuantileCurve quantileCurve(double probability) {
        Function<Double, QuantileCurve.Point> atLife =
                cycles -> new QuantileCurve.Point(Figures.of(fit.strength(cycles, 1 - probability)), cycles);
        List<QuantileCurve.Point> points = new ArrayList<>();
        grid.stresses()
                .forEach(stress ->
                        points.add(new QuantileCurve.Point(stress, Figures.of(fit.life(stress, 1 - probability)))));
        if (hasPlateau() && input.fitSettings().at() == null) {
            Grid.spaced(grid.shortest(), 10 * grid.longest(), POINTS_BY_LIFE).stream()
                    .map(atLife)
                    .filter(point -> point.stress() > 0 && Double.isFinite(point.stress()))
                    .forEach(points::add);
        }
        points.sort(
                Comparator.comparingDouble(QuantileCurve.Point::stress).thenComparingDouble(point -> -point.cycles()));
        return new QuantileCurve(
                probability, points, lives().stream().map(atLife).toList());
    }
}
