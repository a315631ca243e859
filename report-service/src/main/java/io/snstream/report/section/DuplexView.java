package io.snstream.report.section;

import static io.snstream.report.section.Formats.when;
import static java.util.Objects.requireNonNull;

import io.snstream.report.view.Chart;
import io.snstream.report.view.ChartAxis;
import io.snstream.report.view.ChartPoint;
import io.snstream.report.view.ChartSeries;
import io.snstream.report.view.DataTable;
import io.snstream.report.view.Medium;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.schemas.Words;
import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Quantile;
import io.snstream.schemas.report.TransitionEntry;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The duplex model's transition from surface to internal failures, whether or not it gives the design curve. */
final class DuplexView {
    private static final String MODEL = "duplex";

    /** The distribution's axis holds the probabilities that are no further than this from one half. */
    private static final double CENTRAL = 0.49;

    private DuplexView() {}

    static Optional<ModelFit> fit(ViewContext context) {
        return Optional.ofNullable(context.models().get(MODEL)).map(ModelEntry::fit);
    }

    static List<Section> transition(ViewContext context) {
        Section section = Section.titled("Two failure modes").widened();
        boolean dashboard = context.isFor(Medium.DASHBOARD);
        ModelFit fit = fit(context).orElse(null);
        String remarks = context.models().containsKey(MODEL)
                ? context.remarks(MODEL)
                : "The duplex model is not among this campaign's S-N models. Add it under Settings.";
        if (fit == null || fit.transition() == null) {
            return List.of(section.with(Paragraph.of(when(dashboard, remarks))));
        }
        if (dashboard && !context.designModel().equals(MODEL)) {
            Chart chart = new SnChart(context)
                    .specimens()
                    .otherModel(MODEL, fit, 0)
                    .limitsOf(context.fitted())
                    .chart("The duplex curves");
            section = section.with(SnChart.withGapNotice(chart, MODEL, fit.drawn()));
        }
        Labels labels = context.labels();
        return List.of(section.with(
                DataTable.of(variables(context, fit.transition()))
                        .text("Transition", one -> one.name() + " (" + one.unit() + ")")
                        .number(
                                "median",
                                one -> one.shown().apply(one.found().median().estimate()))
                        .number(
                                Words.percent(context.settings().confidence()) + " uncertainty region",
                                one -> Formats.range(one.found().median(), one.shown()))
                        .build(),
                Paragraph.note(
                        labels.in(
                                "Failures start at the surface at shorter lives and higher stresses, and inside beyond the regions. Within them the data cannot say. Neither is a design limit.")),
                Paragraph.note(when(dashboard, remarks))));
    }

    static List<Section> details(ViewContext context) {
        List<TransitionVariable> variables = fit(context)
                .map(ModelFit::transition)
                .map(found -> variables(context, found))
                .orElse(List.of());
        return Stream.of(
                        variables.stream().map(DuplexView::distribution),
                        variables.stream().map(DuplexView::profile),
                        variables.stream().map(variable -> convergence(context, variable)))
                .flatMap(sections -> sections)
                .toList();
    }

    private static List<TransitionVariable> variables(ViewContext context, TransitionEntry transition) {
        Labels labels = context.labels();
        return List.of(
                new TransitionVariable(
                        "life", labels.life(), true, Words::life, transition.life(), TransitionEntry.Regions::life),
                new TransitionVariable(
                        "strength",
                        labels.stressWithUnit(),
                        false,
                        Formats::estimate,
                        transition.strength(),
                        TransitionEntry.Regions::strength));
    }

    private static Section distribution(TransitionVariable variable) {
        List<Quantile> points = variable.found().distribution();
        return variable.section(
                "distribution",
                points.stream()
                        .filter(point -> Math.abs(point.probability() - 0.5) <= CENTRAL)
                        .mapToDouble(Quantile::value),
                "probability",
                ChartSeries.of(
                        "", Styles.ESTIMATE, points, point -> new ChartPoint(point.value(), point.probability())));
    }

    private static Section profile(TransitionVariable variable) {
        List<TransitionEntry.ProfilePoint> points = variable.found().profile();
        Interval region = variable.found().median();
        return variable.section(
                "profile likelihood",
                points.stream().mapToDouble(TransitionEntry.ProfilePoint::value),
                "relative likelihood",
                ChartSeries.of(
                        "profile of the median",
                        Styles.ESTIMATE,
                        points,
                        point -> new ChartPoint(point.value(), point.relativeLikelihood())),
                ChartSeries.verticalBand("uncertainty region", Styles.REGION, region.lower(), region.upper()));
    }

    private static Section convergence(ViewContext context, TransitionVariable variable) {
        List<ConvergencePoint> steps = context.report().convergence().stream()
                .filter(step -> step.transition() != null)
                .toList();
        return Section.titled(variable.title("convergence"))
                .with(
                        steps.size() < 2
                                ? Paragraph.note("This is followed while the duplex model gives the design curve.")
                                : ConvergenceView.intervalChart(
                                        context,
                                        steps,
                                        variable::axis,
                                        step -> variable.region().apply(requireNonNull(step.transition()))));
    }

    /** The transition's life or its strength. */
    private record TransitionVariable(
            String name,
            String unit,
            boolean logarithmic,
            DoubleFunction<String> shown,
            TransitionEntry.Variable found,
            Function<TransitionEntry.Regions, Interval> region) {
        String title(String subject) {
            return "Transition " + name + ": " + subject;
        }

        ChartAxis axis(DoubleStream values) {
            return logarithmic ? ChartAxis.logarithmic(unit, values) : ChartAxis.linear(unit, values);
        }

        /** A chart of something from 0 to 1 over the variable. */
        Section section(String subject, DoubleStream values, String share, ChartSeries... series) {
            return Section.titled(title(subject))
                    .with(new Chart(
                            title(subject),
                            axis(values),
                            ChartAxis.linear(share, DoubleStream.of(0, 1)),
                            List.of(series)));
        }
    }
}
