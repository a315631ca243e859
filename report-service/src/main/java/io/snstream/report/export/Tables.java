package io.snstream.report.export;

import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.SpecimenEntry;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of the printed report. Design values are rounded down. */
record Tables(Report report, Labels labels) {

    private static final int GIVEN = 9;
    private static final int DIGITS = 4;

    /** Of the whole grid, so that the table fits a page. */
    private static final int ROW_STEP = 2;

    DomContent lives(ModelFit fit) {
        Optional<ModelFit> twin = report.weibullTwin();
        int step = report.settings().at() == null ? ROW_STEP : 1;
        return table(
                "numbers",
                row(
                        labels.stressWithUnit(),
                        "median " + labels.life(),
                        "its interval",
                        "design life",
                        twinHeading(),
                        ""),
                IntStream.iterate(0, i -> i < fit.curve().size(), i -> i + step)
                        .mapToObj(fit.curve()::get)
                        .map(point -> row(
                                Words.number(point.stress(), GIVEN),
                                Words.life(point.median()),
                                Words.life(point.medianLower()) + " to " + Words.life(point.medianUpper()),
                                Words.designLife(point.characteristic()),
                                twin.flatMap(other -> other.curve().stream()
                                                .filter(same -> same.stress() == point.stress())
                                                .findFirst())
                                        .map(same -> Words.designLife(same.characteristic()))
                                        .orElse(""),
                                point.extrapolated() ? "extrapolated" : "")));
    }

    DomContent strengths(ModelFit fit) {
        return table(
                "numbers",
                row(labels.life(), "median " + labels.stressWithUnit(), "design value", twinHeading(), ""),
                fit.strengths().stream()
                        .map(strength -> row(
                                Words.grouped(strength.cycles(), GIVEN),
                                Words.number(strength.median(), DIGITS),
                                Words.designStress(strength.characteristic()),
                                report.weibullTwin()
                                        .flatMap(other -> other.strengths().stream()
                                                .filter(same -> same.cycles() == strength.cycles())
                                                .findFirst())
                                        .map(same -> Words.designStress(same.characteristic()))
                                        .orElse(""),
                                strength.extrapolated() ? "extrapolated" : "")));
    }

    DomContent parameters(ModelFit fit) {
        Map<String, Interval> all = new LinkedHashMap<>(fit.parameters());
        if (fit.fatigueLimit() != null) {
            all.put("median fatigue limit", fit.fatigueLimit().median());
        }
        if (fit.transition() != null) {
            all.put("median transition life", fit.transition().life().median());
            all.put("median transition strength", fit.transition().strength().median());
        }
        return table(
                "named numbers",
                row("parameter", "estimate", "its interval", ""),
                all.entrySet().stream()
                        .map(entry -> row(
                                entry.getKey(),
                                Words.grouped(entry.getValue().estimate(), 6),
                                end(entry.getValue().lower()) + " to "
                                        + end(entry.getValue().upper()),
                                fit.atBoundary().contains(entry.getKey()) ? "at its boundary" : "")));
    }

    DomContent criteria() {
        return table(
                "named numbers",
                row("criterion", "value", "target", "", ""),
                report.sufficiency().criteria().stream()
                        .map(criterion -> row(
                                criterion.name(),
                                criterion.value() == null ? "none" : Words.grouped(criterion.value(), DIGITS),
                                Words.number(criterion.target(), GIVEN),
                                criterion.met() ? "met" : "NOT MET",
                                criterion.dependsOnScatter() ? "depends on the observed scatter" : "")));
    }

    DomContent models() {
        return table(
                "",
                row("model", "AIC", "status"),
                report.models().entrySet().stream().map(model -> {
                    ModelEntry entry = model.getValue();
                    return row(
                            model.getKey(),
                            entry.fit() == null
                                    ? ""
                                    : String.format(
                                            Locale.ROOT, "%.1f", entry.fit().aic()),
                            Json.name(entry.status())
                                    + (entry.reason() == null ? "" : ". " + labels.in(entry.reason()))
                                    + (entry.version() < report.version()
                                            ? " (of version " + entry.version() + ")"
                                            : ""));
                }));
    }

    DomContent specimens(List<SpecimenEntry> entries) {
        return table(
                "data",
                row("specimen", labels.stress(), labels.life(), "outcome", "remarks"),
                entries.stream()
                        .map(entry -> row(
                                entry.result().specimen(),
                                stress(entry.result()),
                                Words.grouped(entry.result().cycles(), 15),
                                outcome(entry.result()),
                                remarks(entry))));
    }

    private static String remarks(SpecimenEntry entry) {
        Result result = entry.result();
        return Stream.of(
                        entry.excludedBecause(),
                        entry.stated() == null ? null : "Sent as " + stress(entry.stated()) + ".",
                        result.rig() == null ? null : "Rig: " + result.rig() + ".",
                        entry.history() == null
                                ? null
                                : entry.history().stream()
                                        .map(past -> outcome(past) + " at " + stress(past) + " after "
                                                + Words.grouped(past.cycles(), 15))
                                        .collect(Collectors.joining("; then ", "History: ", ".")),
                        result.note())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private static String stress(Result result) {
        return Words.number(result.stress(), GIVEN) + (result.unit() == null ? "" : " " + result.unit());
    }

    private static String outcome(Result result) {
        return Json.name(result.outcome())
                + (result.origin() == null ? "" : ", " + Json.name(result.origin()))
                + (result.inferred() ? " (inferred)" : "");
    }

    private String twinHeading() {
        return report.weibullTwin()
                .map(twin -> twin.approximate() ? "if Weibull (approximate)" : "if Weibull")
                .orElse("");
    }

    private static String end(double value) {
        return Double.isFinite(value) ? Words.grouped(value, DIGITS) : "open";
    }

    private static List<String> row(String... cells) {
        return List.of(cells);
    }

    private static DomContent table(String style, List<String> header, Stream<List<String>> rows) {
        return TagCreator.table(
                        TagCreator.thead(TagCreator.tr().with(header.stream().map(TagCreator::th))),
                        TagCreator.tbody()
                                .with(rows.map(cells ->
                                        TagCreator.tr().with(cells.stream().map(TagCreator::td)))))
                .withClass(style);
    }
}
