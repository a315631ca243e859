package io.snstream.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Origin;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.SpecimenEntry;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The plots of the printed report. They read in black and white. */
record Plots(Report report, Labels labels) {

    private static final String DOT = "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0";
    private static final String ARROW = "m6 0h10m-4 -3l4 3l-4 3m4 -3";
    private static final double FAR = Double.POSITIVE_INFINITY;

    DomContent curve() {
        ModelFit fit = report.model(report.settings().headline()).fit();
        List<Result> fitted = report.specimens().stream()
                .filter(entry -> entry.excludedBecause() == null)
                .map(SpecimenEntry::result)
                .toList();
        DoubleSummaryStatistics failed =
                fitted.stream().filter(Plots::broke).mapToDouble(Result::stress).summaryStatistics();
        List<CurvePoint> curve = fit == null ? List.of() : fit.drawn();
        double shortest = fitted.stream().mapToDouble(Plots::life).min().orElse(1);
        Plot plot = new Plot(
                Axis.over(
                        labels.life(),
                        true,
                        DoubleStream.concat(
                                fitted.stream()
                                        .flatMapToDouble(result -> DoubleStream.of(life(result), 1.3 * life(result))),
                                curve.stream()
                                        .filter(point -> !point.extrapolated())
                                        .mapToDouble(point ->
                                                Math.max(shortest / 100, Math.min(shortest, point.characteristic()))))),
                Axis.over(
                        labels.stressWithUnit(),
                        true,
                        fitted.stream()
                                .flatMapToDouble(
                                        result -> DoubleStream.of(result.stress() * 0.96, result.stress() * 1.03))),
                360);
        if (fit != null) {
            addCurves(plot, fit);
            plot.area("extrapolated", "veil", box(0, FAR, 0, failed.getMin()))
                    .area("", "veil", box(0, FAR, failed.getMax(), FAR));
        }
        plot.markers("failure", "solid", DOT, points(fitted, result -> broke(result) && result.origin() == null))
                .markers(
                        "surface failure",
                        "solid",
                        "m-3 -3h6v6h-6z",
                        points(fitted, result -> broke(result) && result.origin() == Origin.SURFACE))
                .markers(
                        "internal failure",
                        "hollow",
                        "m0 -4.5l4.5 4.5l-4.5 4.5l-4.5 -4.5z",
                        points(fitted, result -> broke(result) && result.origin() == Origin.INTERNAL))
                .markers("run-out", "hollow", DOT + ARROW, points(fitted, result -> result.outcome() == Outcome.RUNOUT))
                .markers("running", "hollow", "m-3 -4l8 4l-8 4z", points(fitted, result -> !result.finished()));
        return plot.figure("The fitted specimens"
                + (fit == null
                        ? "."
                        : ", and the curves of " + report.settings().headline() + "."));
    }

    private void addCurves(Plot plot, ModelFit fit) {
        List<CurvePoint> curve = fit.drawn();
        List<Plot.Point> band = new ArrayList<>(along(curve, CurvePoint::medianUpper));
        Collections.reverse(band);
        band.addAll(along(curve, CurvePoint::medianLower));
        if (fit.transition() != null) {
            Interval life = fit.transition().life().median();
            Interval strength = fit.transition().strength().median();
            plot.area("transition regions", "region", box(Math.max(0, life.lower()), life.upper(), 0, FAR))
                    .area("", "region", box(0, FAR, Math.max(0, strength.lower()), strength.upper()));
        }
        plot.area("its " + Words.percent(report.settings().confidence()) + " band", "band", band)
                .line("median", "median", along(curve, CurvePoint::median))
                .line("design curve", "design", along(curve, CurvePoint::characteristic));
        report.weibullTwin()
                .ifPresent(twin -> plot.line(
                        "if Weibull" + (twin.approximate() ? " (approximate)" : ""),
                        "twin",
                        along(twin.drawn(), CurvePoint::characteristic)));
    }

    Optional<DomContent> residuals() {
        List<JsonNode> all = Json.tree(report.diagnostics())
                .path("residuals")
                .valueStream()
                .filter(one -> one.hasNonNull("residual"))
                .toList();
        Function<Boolean, List<Plot.Point>> points = failed -> all.stream()
                .filter(one -> one.path("failed").asBoolean() == failed)
                .map(one -> new Plot.Point(
                        one.path("stress").asDouble(), one.path("residual").asDouble()))
                .toList();
        return Optional.of(all)
                .filter(found -> !found.isEmpty())
                .map(found -> new Plot(
                                Axis.over(
                                        labels.stressWithUnit(),
                                        true,
                                        all.stream()
                                                .mapToDouble(one ->
                                                        one.path("stress").asDouble())),
                                Axis.over(
                                        "residual, decades",
                                        false,
                                        all.stream()
                                                .mapToDouble(one ->
                                                        one.path("residual").asDouble())),
                                150)
                        .line("", "median", List.of(new Plot.Point(0, 0), new Plot.Point(FAR, 0)))
                        .markers("failure", "solid", DOT, points.apply(true))
                        .markers("unbroken, so truly higher", "hollow", "m-4 3l4 -7l4 7z", points.apply(false))
                        .figure("Each life over the median life. A trend or a bend speaks against the model."));
    }

    Optional<DomContent> convergence() {
        List<ConvergencePoint> steps = report.convergence();
        if (steps.size() < 2) {
            return Optional.empty();
        }
        int middle = steps.get(0).lives().size() / 2;
        Function<ToDoubleFunction<ConvergencePoint.Life>, List<Plot.Point>> course = life -> steps.stream()
                .map(step -> new Plot.Point(
                        step.specimens(), life.applyAsDouble(step.lives().get(middle))))
                .toList();
        List<Plot.Point> median = course.apply(ConvergencePoint.Life::median);
        List<Plot.Point> design = course.apply(ConvergencePoint.Life::characteristic);
        return Optional.of(new Plot(
                        Axis.over("finished specimens", false, median.stream().mapToDouble(Plot.Point::x)),
                        Axis.over(
                                labels.life(),
                                true,
                                Stream.concat(median.stream(), design.stream().skip(steps.size() / 5))
                                        .mapToDouble(point -> Math.max(1, point.y()))),
                        150)
                .line("median", "median", median)
                .line("design life" + (steps.get(0).approximate() ? " (approximate)" : ""), "design", design)
                .figure("How the lives at "
                        + labels.amount(steps.get(0).lives().get(middle).stress()) + " settled."));
    }

    private static boolean broke(Result result) {
        return result.outcome() == Outcome.FAILURE || result.outcome() == Outcome.STATIC;
    }

    private static double life(Result result) {
        return result.outcome() == Outcome.STATIC ? 1 : result.cycles();
    }

    private static List<Plot.Point> points(List<Result> results, Predicate<Result> wanted) {
        return results.stream()
                .filter(wanted)
                .map(result -> new Plot.Point(life(result), result.stress()))
                .toList();
    }

    private static List<Plot.Point> along(List<CurvePoint> curve, ToDoubleFunction<CurvePoint> life) {
        return curve.stream()
                .map(point -> new Plot.Point(life.applyAsDouble(point), point.stress()))
                .toList();
    }

    private static List<Plot.Point> box(double left, double right, double bottom, double top) {
        return List.of(
                new Plot.Point(left, bottom),
                new Plot.Point(right, bottom),
                new Plot.Point(right, top),
                new Plot.Point(left, top));
    }
}
