package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snstream.schemas.ModelIds;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Warning;
import io.snstream.statistics.classical.LeastSquares;
import io.snstream.statistics.classical.Recipe;
import io.snstream.statistics.plan.Criteria;
import io.snstream.statistics.specimen.StressScale;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Doubts about a campaign's curves. The last three methods find the pitfalls that Sutherland and Veers describe. */
record ModelWarnings(Settings settings, FitInput input, Map<String, ModelEntry> entries, Ranking ranking) {
    private static final int SMALL_SAMPLE = 8;

    private static final double BETTER_AIC = 10;
    private static final double STATIC_MISS = 0.2;

    /** The share by which static tests may turn the line before they are said to. */
    private static final double TURN = 0.1;

    List<Warning> ofHeadline() {
        ModelFit fit = requireNonNull(entries.get(settings.headline())).fit();
        return fit == null
                ? List.of()
                : Stream.of(rising(fit), lackOfFit(fit), betterModel(), smallSample(), turnedByStatic())
                        .flatMap(Optional::stream)
                        .toList();
    }

    List<Warning> ofOthers() {
        return Stream.of(zeroStress(), staticMiss()).flatMap(Optional::stream).toList();
    }

    private static Optional<Warning> rising(ModelFit fit) {
        return warning(
                fit.strengths().isEmpty()
                        && fit.parameters().containsKey("slope")
                        && requireNonNull(fit.parameters().get("slope")).estimate() >= 0,
                "slope-not-negative",
                "Life does not fall as stress rises. A column may be wrong: check that stress and cycles belong to each other. No strengths are given.");
    }

    private Optional<Warning> lackOfFit(ModelFit fit) {
        double p = requireNonNullElse(fit.lackOfFit(), 1.0);
        String what = settings.fixedSlope() != null && settings.headline().startsWith("basquin")
                ? "A line with the fixed slope"
                : "A straight line";
        return warning(
                p < Criteria.LACK_OF_FIT,
                "lack-of-fit",
                what + " does not describe these results: a quadratic fits better (p "
                        + (p < 1e-6 ? "< 1e-6" : "= " + Words.number(p, 2)) + "). The design curve of "
                        + settings.headline() + " may be unsafe over part of the range, above all near a knee.");
    }

    private Optional<Warning> betterModel() {
        return ranking.of(settings.headline())
                .flatMap(rank -> warning(
                        rank.aicOverBest() >= BETTER_AIC,
                        "better-model",
                        ranking.ranks().get(0).model() + " fits these results much better than " + settings.headline()
                                + ": its AIC is lower by " + Words.number(rank.aicOverBest(), 3)
                                + ". Compare their design curves. The headline never changes by itself."));
    }

    private Optional<Warning> smallSample() {
        return warning(
                input.specimens().failures().size() < SMALL_SAMPLE,
                "small-sample",
                "There are fewer than " + SMALL_SAMPLE
                        + " failures. Bounds with run-outs or Weibull scatter may hold less often than stated, and the model itself cannot be checked.");
    }

    private Optional<Warning> zeroStress() {
        List<String> models = models((id, fit) -> id.startsWith("semilog")
                && fit.strengths().stream().anyMatch(strength -> strength.characteristic() == 0));
        return warning(
                !models.isEmpty(),
                "semilog-reaches-zero",
                "Within the lives shown, these design curves fall to zero stress, as no material does: "
                        + String.join(", ", models) + ". Do not use them at long lives.");
    }

    private Optional<Warning> staticMiss() {
        double known = input.strengths().staticStrength().orElse(Double.NaN);
        List<String> models = models((id, fit) ->
                fit.oneCycleStrength() != null && Math.abs(fit.oneCycleStrength() / known - 1) > STATIC_MISS);
        return warning(
                !models.isEmpty(),
                "static-strength-missed",
                "At one cycle these curves miss the static strength by over 20%: " + String.join(", ", models)
                        + ". Do not use them above the tested stresses.");
    }

    private Optional<Warning> turnedByStatic() {
        if (!settings.includeStatic() || !ModelIds.isLine(settings.headline())) {
            return Optional.empty();
        }
        StressScale scale = settings.headline().startsWith("semilog") ? StressScale.LINEAR : StressScale.LOGARITHMIC;
        boolean turned = LeastSquares.of(input.fatigueAlone(), scale) instanceof Recipe.Done<LeastSquares> alone
                && Math.abs(input.specimens().failures().moments(scale).slope()
                                        / alone.numbers().slope()
                                - 1)
                        > TURN;
        return warning(
                turned,
                "static-tests-turn-line",
                "The static tests change the line's slope by over 10%, so it follows the fatigue tests less well. Leave them out, or use a bilinear curve.");
    }

    private List<String> models(BiPredicate<String, ModelFit> test) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getValue().fit() != null
                        && test.test(entry.getKey(), entry.getValue().fit()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private static Optional<Warning> warning(boolean due, String code, String message) {
        return due ? Optional.of(new Warning(code, message)) : Optional.empty();
    }
}
