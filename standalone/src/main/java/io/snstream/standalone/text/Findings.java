package io.snstream.standalone.text;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.LimitEntry;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.TransitionEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What a report says beyond the headline's tables: fatigue limits, the duplex transition, and some recipes. */
final class Findings {
    private static final int DIGITS = 4;

    private Findings() {}

    /** One paragraph for each. */
    static List<String> of(Report report) {
        Map<String, ModelEntry> models = new LinkedHashMap<>(report.unlistedModels());
        models.putAll(report.models());
        Columns limits = new Columns();
        limits.add(List.of("fatigue limit of", "median", "its interval", "characteristic"));
        List<String> paragraphs = new ArrayList<>();
        models.forEach((id, entry) -> {
            ModelFit fit = entry.fit();
            if (fit != null && fit.fatigueLimit() != null) {
                limits.add(limit(id, fit.fatigueLimit(), fit.approximate()));
            }
            if (fit != null && fit.transition() != null) {
                paragraphs.add(transition(fit.transition(), new Labels(report)));
            }
        });
        if (limits.size() > 1) {
            paragraphs.add(limits.text(1));
        }
        Labels labels = new Labels(report);
        JsonNode staircase = Json.tree(report.classical()).path("staircase");
        if (staircase.has("strength")) {
            paragraphs.add(Terminal.wrapped(staircase(staircase, labels)));
        }
        JsonNode statics = Json.tree(report.classical()).path("staticStrength");
        if (statics.has("mean")) {
            paragraphs.add(Terminal.wrapped(staticStrength(statics)));
        }
        if (report.model(report.settings().headline()).fit() == null) {
            paragraphs.addAll(levels(Json.tree(report.levels()), labels));
        }
        return paragraphs;
    }

    private static List<String> limit(String id, LimitEntry limit, boolean approximate) {
        return List.of(
                id,
                stress(limit.median().estimate()),
                range(limit.median(), Findings::stress),
                Words.designStress(limit.characteristic()),
                approximate ? "approximate" : "");
    }

    private static String transition(TransitionEntry transition, Labels labels) {
        Interval life = transition.life().median();
        Interval strength = transition.strength().median();
        Columns table = new Columns();
        table.add(List.of("duplex transition", "median", "uncertainty region"));
        table.add(List.of("life", Words.life(life.estimate()), range(life, Words::life)));
        table.add(List.of("strength", stress(strength.estimate()), range(strength, Findings::stress)));
        return table.text(1) + "\n"
                + Terminal.wrapped(labels.in(
                        "Failures start at the surface at shorter lives and higher stresses, and inside beyond the regions."
                                + " Within them the data cannot say. Neither is a design limit."));
    }

    private static String staircase(JsonNode staircase, Labels labels) {
        JsonNode deviation = staircase.path("standardDeviation");
        return "Staircase of " + staircase.path("specimens").size() + " tests (Dixon and Mood): strength "
                + stress(staircase.path("strength").asDouble())
                + " at " + Words.life(staircase.path("cycles").asDouble()) + " " + labels.life() + ", "
                + (deviation.isNull()
                        ? "over too few levels for a standard deviation."
                        : "standard deviation " + Words.number(deviation.asDouble(), 2)
                                + (staircase.path("logarithmic").asBoolean() ? " decades." : "."));
    }

    private static String staticStrength(JsonNode statics) {
        return "Static strength of " + statics.path("specimens") + " tests: mean "
                + stress(statics.path("mean").asDouble())
                + ", characteristic "
                + Words.designStress(statics.at("/characteristic/strength").asDouble())
                + ", A-basis "
                + Words.designStress(statics.at("/aBasis/strength").asDouble())
                + ", B-basis "
                + Words.designStress(statics.at("/bBasis/strength").asDouble()) + ".";
    }

    /** What is left to say without a curve, as of a campaign at one level. */
    private static List<String> levels(JsonNode levels, Labels labels) {
        Columns table = new Columns();
        table.add(List.of(labels.stressWithUnit(), "failures", "Weibull shape", "scale", "2.5% life, no bound"));
        levels.valueStream()
                .filter(level -> level.hasNonNull("weibull"))
                .forEach(level -> table.add(List.of(
                        stress(level.path("stress").asDouble()),
                        level.path("failures").asText(),
                        Words.number(level.at("/weibull/shape").asDouble(), 3),
                        Words.life(level.at("/weibull/scale").asDouble()),
                        Words.life(level.at("/weibull/percentiles/0/cycles").asDouble()))));
        return table.size() > 1 ? List.of(table.text(0)) : List.of();
    }

    private static String range(Interval interval, DoubleFunction<String> shown) {
        return DoubleStream.of(interval.lower(), interval.upper())
                .mapToObj(end -> Double.isFinite(end) ? shown.apply(end) : "open")
                .collect(Collectors.joining(" to "));
    }

    private static String stress(double stress) {
        return Words.number(stress, DIGITS);
    }
}
