package io.snstream.report.section;

import static io.snstream.report.section.Formats.join;
import static io.snstream.report.section.Formats.when;
import static java.util.Objects.requireNonNull;

import io.snstream.report.view.Chart;
import io.snstream.report.view.ChartAxis;
import io.snstream.report.view.ChartPoint;
import io.snstream.report.view.ChartSeries;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.schemas.Words;
import io.snstream.schemas.report.DiagnosticsEntry.Checks;
import io.snstream.schemas.report.DiagnosticsEntry.ProbabilityPlot;
import io.snstream.schemas.report.DiagnosticsEntry.ProbabilityPlots;
import io.snstream.schemas.report.LevelEntry;
import io.snstream.schemas.report.LevelEntry.FailureProbability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** Normal and Weibull probability paper: a level whose lives follow the distribution lies on a straight line. */
final class ProbabilityPaperView {
    private static final List<Double> MARKED = List.of(0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999);
    private static final int MAX_LEVELS = 10;

    private ProbabilityPaperView() {}

    static List<Section> of(ViewContext context) {
        return List.of(
                paper(
                        context,
                        "Normal probability paper",
                        ProbabilityPaperView::normalScore,
                        (level, score) -> Math.pow(
                                10,
                                requireNonNull(level.lognormal()).mu()
                                        + level.lognormal().sigma() * score),
                        ProbabilityPlots::normal),
                paper(
                        context,
                        "Weibull probability paper",
                        probability -> Math.log(-Math.log1p(-probability)),
                        (level, score) -> requireNonNull(level.weibull()).scale()
                                * Math.exp(score / level.weibull().shape()),
                        ProbabilityPlots::weibull));
    }

    private static Section paper(
            ViewContext context,
            String title,
            DoubleUnaryOperator score,
            ToDoubleBiFunction<LevelEntry, Double> lifeAtScore,
            Function<ProbabilityPlots, ProbabilityPlot> pooled) {
        List<LevelEntry> fitted = context.report().levels().stream()
                .filter(level -> level.weibull() != null && level.lognormal() != null)
                .toList();
        List<LevelEntry> levels = fitted.stream()
                .sorted(Comparator.comparingInt(LevelEntry::failures).reversed())
                .limit(MAX_LEVELS)
                .sorted(Comparator.comparingDouble(LevelEntry::stress).reversed())
                .toList();
        List<FailureProbability> positions = levels.stream()
                .flatMap(level -> level.plottingPositions().stream())
                .toList();
        ChartAxis y = ChartAxis.linear(
                        "failed", positions.stream().mapToDouble(one -> score.applyAsDouble(one.probability())))
                .withTicks(MARKED.stream()
                        .map(p -> new ChartAxis.Tick(score.applyAsDouble(p), Words.percent(p)))
                        .toList());
        List<ChartSeries> series = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            LevelEntry level = levels.get(i);
            series.add(ChartSeries.of(
                    context.labels().amount(level.stress()),
                    Styles.dots(i),
                    level.plottingPositions(),
                    one -> new ChartPoint(one.cycles(), score.applyAsDouble(one.probability()))));
            series.add(ChartSeries.of(
                    "",
                    Styles.lineThroughDots(i),
                    List.of(y.low() - 1, y.high() + 1),
                    at -> new ChartPoint(lifeAtScore.applyAsDouble(level, at), at)));
        }
        Checks checks = context.report().diagnostics().checks();
        ProbabilityPlots plots = checks == null ? null : checks.probabilityPlots();
        return Section.titled(title)
                .with(
                        new Chart(
                                title,
                                ChartAxis.logarithmic(
                                        context.labels().life(),
                                        positions.stream().mapToDouble(FailureProbability::cycles)),
                                y,
                                series),
                        Paragraph.note(join(
                                " ",
                                when(levels.isEmpty(), "No level has enough failures of its own yet."),
                                when(
                                        fitted.size() > MAX_LEVELS,
                                        "The " + MAX_LEVELS + " levels with the most failures."),
                                plots == null
                                        ? null
                                        : "All residuals together give R² = "
                                                + Words.number(
                                                        pooled.apply(plots).rSquared(), 3) + ".",
                                when(
                                        plots != null && !plots.distinguishable(),
                                        "With fewer than 35 failures, the two papers cannot be told apart."))));
    }

    /** To within 0.0005, which no screen shows (Abramowitz and Stegun, 26.2.23). */
    private static double normalScore(double probability) {
        double t = Math.sqrt(-2 * Math.log(Math.min(probability, 1 - probability)));
        return Math.signum(probability - 0.5)
                * (t
                        - (2.515517 + t * (0.802853 + t * 0.010328))
                                / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))));
    }
}
