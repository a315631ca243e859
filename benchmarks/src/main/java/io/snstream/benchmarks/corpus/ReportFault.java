package io.snstream.benchmarks.corpus;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snstream.schemas.event.Origin;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.SpecimenEntry;
import io.snstream.schemas.report.Status;
import io.snstream.schemas.report.Strength;
import io.snstream.schemas.report.Sufficiency;
import io.snstream.schemas.report.Warning;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report on a real campaign must not show. Each is judged from the report's numbers, and not by the product's own rules. */
enum ReportFault {
    ENDLESS_LIFE(
            "An endless design life or a design limit, without a run-out",
            anyModel((report, fit) -> report.counts().runouts() == 0
                    && ((fit.fatigueLimit() != null && fit.fatigueLimit().characteristic() > 0)
                            || fit.curve().stream().anyMatch(point -> Double.isInfinite(point.characteristic()))))),
    HOLE(
            "A hole in a design curve",
            anyModel((report, fit) -> IntStream.range(1, fit.curve().size() - 1)
                    .anyMatch(i -> Math.max(1, 2 * life(fit, i)) < Math.min(life(fit, i - 1), life(fit, i + 1))))),
    RISING(
            "A usable design life that is exceeded at a higher stress",
            anyModel((report, fit) -> IntStream.range(1, fit.curve().size())
                    .anyMatch(i -> fit.curve().get(i - 1).usable() && life(fit, i) > life(fit, i - 1)))),
    MEANINGLESS("A meaningless design value that is marked usable", anyModel(ReportFault::meaningless)),
    UNEXPLAINED(
            "An unusable design value without a reason",
            anyModel((report, fit) -> fit.unusableBecause() == null
                    && !(fit.curve().stream().allMatch(CurvePoint::usable)
                            && fit.strengths().stream().allMatch(Strength::usable)))),
    ENOUGH_UNUSABLE(
            "Enough data, without a usable design curve",
            report -> names(report.sufficiency().enough() && !usableInRange(report))),
    RANKED_BY_ORIGINS("`duplex` ranked lower for explaining the origins", ReportFault::rankedByOrigins),
    POOLED(
            "Two origins at the same stresses, pooled without a warning",
            report -> names(stresses(report, result -> result.origin() == Origin.SURFACE)
                                    .getMin()
                            <= stresses(report, result -> result.origin() == Origin.INTERNAL)
                                    .getMax()
                    && stresses(report, result -> result.origin() == Origin.INTERNAL)
                                    .getMin()
                            <= stresses(report, result -> result.origin() == Origin.SURFACE)
                                    .getMax()
                    && !warns(report, "origins-pooled"))),
    KNEE_REFUSED(
            "`knee` refused, although a run-out outlasts all failures and lies above one in stress",
            ReportFault::kneeRefused),
    FAILED(
            "A model that ends `failed`",
            report -> report.models().entrySet().stream()
                    .filter(model -> model.getValue().status() == Status.FAILED)
                    .map(Map.Entry::getKey)
                    .toList()),
    REPLICATION(
            "More specimens asked for, for replication",
            report -> names(report.sufficiency().criteria().stream()
                    .anyMatch(criterion -> criterion.name().equals("replication") && !criterion.met()))),
    BAD_ADVICE("Advice that contradicts itself, or lies above the static strength", ReportFault::badAdvice),
    OTHER_MODELS(
            "A warning about a model that nobody chose",
            report -> report.warnings().stream()
                    .filter(warning -> List.of("semilog-reaches-zero", "static-strength-missed")
                                    .contains(warning.code())
                            && !warning.message().contains(report.settings().headline()))
                    .map(Warning::code)
                    .toList());

    private static final double MAX_RATIO = 1000;
    private static final int KNEE_FAILURES = 5;

    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Report, List<String>> finder;

    ReportFault(String description, Function<Report, List<String>> finder) {
        this.description = description;
        this.finder = finder;
    }

    /** The models or other parts of the report that show it. */
    List<String> in(Report report) {
        return finder.apply(report);
    }

    /** Whether the headline is fitted, and usable at every stress between those of the failures. */
    static boolean usableInRange(Report report) {
        ModelFit fit = report.model(report.settings().headline()).fit();
        return fit != null && fit.curve().stream().allMatch(point -> point.usable() || point.extrapolated());
    }

    private static Function<Report, List<String>> anyModel(BiPredicate<Report, ModelFit> fault) {
        return report -> report.models().entrySet().stream()
                .filter(model -> model.getValue().fit() != null
                        && fault.test(report, model.getValue().fit()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> names(boolean found) {
        return found ? List.of("the report") : List.of();
    }

    private static double life(ModelFit fit, int index) {
        return fit.curve().get(index).characteristic();
    }

    /** A median beyond the longest test is not known, so it is taken as that. */
    private static boolean meaningless(Report report, ModelFit fit) {
        double lowest =
                stresses(report, result -> result.outcome() != Outcome.STATIC).getMin();
        double longest = results(report).mapToDouble(Result::cycles).max().orElseThrow();
        return fit.curve().stream()
                        .anyMatch(point -> point.usable()
                                && (point.characteristic() < 1
                                        || MAX_RATIO * point.characteristic() < Math.min(longest, point.median())))
                || fit.strengths().stream()
                        .anyMatch(strength -> strength.usable() && strength.characteristic() < lowest / 2);
    }

    private static List<String> rankedByOrigins(Report report) {
        Map<String, Double> gaps = new HashMap<>();
        report.diagnostics().ranking().forEach(rank -> gaps.put(rank.model(), rank.aicOverBest()));
        ModelFit line = report.model(report.settings().headline()).fit();
        ModelFit duplex =
                report.models().containsKey("duplex") ? report.model("duplex").fit() : null;
        return names(line != null
                && duplex != null
                && requireNonNull(gaps.get("duplex"))
                                - requireNonNull(gaps.get(report.settings().headline()))
                        > requireNonNullElse(duplex.aicOfLives(), Double.NEGATIVE_INFINITY) - line.aic() + 1e-3);
    }

    private static List<String> kneeRefused(Report report) {
        double longestFailure = results(report)
                .filter(result -> result.outcome() == Outcome.FAILURE)
                .mapToDouble(Result::cycles)
                .max()
                .orElse(0);
        DoubleSummaryStatistics failed = stresses(report, result -> result.outcome() == Outcome.FAILURE);
        double highestRunout = stresses(
                        report, result -> result.outcome() == Outcome.RUNOUT && result.cycles() >= longestFailure)
                .getMax();
        return names(report.models().containsKey("knee")
                && report.model("knee").status() == Status.INSUFFICIENT_DATA
                && report.model(report.settings().headline()).status() == Status.FITTED
                && failed.getCount() >= KNEE_FAILURES
                && highestRunout >= failed.getMin());
    }

    private static List<String> badAdvice(Report report) {
        Sufficiency verdict = report.sufficiency();
        double staticStrength =
                stresses(report, result -> result.outcome() == Outcome.STATIC).getAverage();
        Double next = verdict.nextStress();
        return names(next != null
                && (verdict.enough()
                        || requireNonNullElse(verdict.specimensToGo(), 0) == 0
                        || (staticStrength > 0 && next > staticStrength)));
    }

    private static boolean warns(Report report, String code) {
        return report.warnings().stream().anyMatch(warning -> warning.code().equals(code));
    }

    private static DoubleSummaryStatistics stresses(Report report, Predicate<Result> kind) {
        return results(report).filter(kind).mapToDouble(Result::stress).summaryStatistics();
    }

    private static Stream<Result> results(Report report) {
        return report.specimens().stream().map(SpecimenEntry::result);
    }
}
