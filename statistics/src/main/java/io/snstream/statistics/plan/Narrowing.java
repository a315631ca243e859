package io.snstream.statistics.plan;

import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Where tests would narrow an interval most. At each stress in turn, six typical results are added and the model is
 * fitted again.
 *
 * @param factor the interval's width now, and {@code factorAfter} with those six tests at {@code stress}
 */
public record Narrowing(double stress, double factor, double factorAfter) {

    public static final int TESTS = 6;

    /** So many levels are tried, those nearest to the limit or the transition, besides the outermost. */
    private static final int NEAREST = 4;

    /** A new level is tried only where no present one is within this factor, and must be this much better. */
    private static final double APART = 1.01;

    private static final double NEW_LEVEL_COST = 1.05;

    /** Empty where the fit has no such interval, or no test narrows it. */
    public static Optional<Narrowing> of(
            Width width, Model model, Specimens specimens, double confidence, double runout) {
        if (!(model.fit(specimens) instanceof FitOutcome.Fitted fitted)) {
            return Optional.empty();
        }
        Fit fit = fitted.fit();
        Optional<Estimate> place = (width == Width.LIMIT ? width : Width.TRANSITION_STRENGTH).of(fit, confidence);
        if (place.isEmpty()) {
            return Optional.empty();
        }
        double now = Width.factor(width.of(fit, confidence).orElseThrow());
        List<Double> levels =
                specimens.levels().stream().map(CandidateLevels::typical).toList();
        return stresses(levels, place.get())
                .map(stress -> new Narrowing(
                        stress, now, widthOf(width, model, added(specimens, fit, stress, runout), confidence)))
                .filter(narrowing -> narrowing.factorAfter < now)
                .min(Comparator.comparingDouble(narrowing ->
                        Math.log(narrowing.factorAfter) * (levels.contains(narrowing.stress) ? 1 : NEW_LEVEL_COST)));
    }

    /** A rough count of the tests that reach a width, since 1/width² grows about as their number does. */
    public int specimensTo(double target) {
        DoubleUnaryOperator information = width -> 1 / Math.pow(Math.log(width), 2);
        double now = information.applyAsDouble(factor);
        return (int) Math.max(
                0,
                Math.ceil(TESTS
                        * (information.applyAsDouble(target) - now)
                        / (information.applyAsDouble(factorAfter) - now)));
    }

    private static Stream<Double> stresses(List<Double> levels, Estimate place) {
        double lowest = levels.get(0);
        double centre = Math.max(place.value(), lowest / 2);
        Stream<Double> present = levels.stream()
                .sorted(Comparator.comparingDouble(stress -> Math.abs(Math.log(stress / centre))))
                .limit(NEAREST);
        Stream<Double> newLevel = Stream.of(place.lower(), centre, place.upper(), Math.sqrt(centre * lowest))
                .filter(stress -> stress >= lowest / 2 && stress < levels.get(levels.size() - 1))
                .map(CandidateLevels::rounded)
                .filter(stress ->
                        levels.stream().noneMatch(level -> Math.abs(Math.log(level / stress)) < Math.log(APART)));
        return Stream.of(present, Stream.of(lowest, levels.get(levels.size() - 1)), newLevel)
                .flatMap(stresses -> stresses)
                .distinct();
    }

    /** With results at evenly spaced quantiles, examined for their origin if the campaign's are. */
    private static Specimens added(Specimens specimens, Fit fit, double stress, double runout) {
        boolean examined = specimens.failures().list().stream().anyMatch(test -> test.origin() != Origin.UNKNOWN);
        Specimens more = specimens;
        for (int i = 0; i < TESTS; i++) {
            double life = fit.life(stress, (i + 0.5) / TESTS);
            Origin origin = fit.transition()
                    .filter(transition -> examined && life < runout)
                    .map(transition ->
                            transition.internalProbability(stress, life) > 0.5 ? Origin.INTERNAL : Origin.SURFACE)
                    .orElse(Origin.UNKNOWN);
            more = life > 0 ? more.with(new Specimen(stress, Math.min(life, runout), life < runout, origin)) : more;
        }
        return more;
    }

    private static double widthOf(Width width, Model model, Specimens specimens, double confidence) {
        try {
            return model.fit(specimens) instanceof FitOutcome.Fitted fitted
                    ? width.of(fitted.fit(), confidence).map(Width::factor).orElse(Double.POSITIVE_INFINITY)
                    : Double.POSITIVE_INFINITY;
        } catch (ArithmeticException notConverged) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
