package io.snstream.fit.analysis;

import io.snstream.fit.figure.Figures;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.LimitEntry;
import io.snstream.schemas.report.Quantile;
import io.snstream.schemas.report.TransitionEntry;
import io.snstream.statistics.model.FatigueLimit;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.specimen.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** The report's entries for the two stresses at which a curve runs flat: a fatigue limit and a duplex transition. */
final class Plateaus {
    private static final List<Double> PROBABILITIES =
            List.of(0.001, 0.01, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.975, 0.99, 0.999);

    /** A probability is rounded to this, so that a certainty reads as 0 or 1. */
    private static final double MILLIONTHS = 1e6;

    private Plateaus() {}

    static LimitEntry limit(FatigueLimit limit, Tolerance tolerance) {
        return new LimitEntry(
                Figures.of(limit.median(tolerance.confidence())),
                Figures.of(limit.quantile(tolerance.survival())),
                Figures.of(limit.characteristic(tolerance)),
                distribution(probability -> limit.quantile(1 - probability)));
    }

    static TransitionEntry transition(Transition transition, FitInput input) {
        double confidence = input.fitSettings().tolerance().confidence();
        List<TransitionEntry.LikelyOrigin> origins = new ArrayList<>();
        new TreeMap<>(input.tests().byName()).forEach((name, test) -> {
            if (test.failed() && test.origin() == Origin.UNKNOWN) {
                double internal = transition.internalProbability(test.stress(), test.cycles());
                origins.add(new TransitionEntry.LikelyOrigin(
                        name, Figures.of(Math.rint(internal * MILLIONTHS) / MILLIONTHS)));
            }
        });
        return new TransitionEntry(
                variable(transition.life(), confidence), variable(transition.strength(), confidence), origins);
    }

    static TransitionEntry.Regions regions(Transition transition, double confidence) {
        return new TransitionEntry.Regions(
                region(transition.life(), confidence), region(transition.strength(), confidence));
    }

    private static TransitionEntry.Variable variable(Transition.Variable variable, double confidence) {
        return new TransitionEntry.Variable(
                region(variable, confidence),
                distribution(variable::quantile),
                variable.profile(confidence).stream()
                        .map(point -> new TransitionEntry.ProfilePoint(
                                Figures.of(point.value()), Figures.of(point.relativeLikelihood())))
                        .toList());
    }

    /** A region's open end is null on either side: 0 would read as a life or a stress. */
    private static Interval region(Transition.Variable variable, double confidence) {
        Interval median = Figures.of(variable.median(confidence));
        return median.lower() > 0 ? median : new Interval(median.estimate(), Double.NEGATIVE_INFINITY, median.upper());
    }

    private static List<Quantile> distribution(DoubleUnaryOperator quantile) {
        return PROBABILITIES.stream()
                .map(probability -> new Quantile(probability, Figures.of(quantile.applyAsDouble(probability))))
                .toList();
    }
}
