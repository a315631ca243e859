package io.snstream.standalone.text;

import io.snstream.schemas.Words;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.LimitEntry;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.StaircaseEntry;
import io.snstream.schemas.report.TransitionEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What a report says beyond the headline's tables: fatigue limits, the duplex transition, and a staircase. */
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
                paragraphs.add(transition(fit.transition()));
            }
        });
        if (limits.size() > 1) {
            paragraphs.add(limits.text(1));
        }
        StaircaseEntry.Numbers staircase = report.classical().staircase().numbers();
        if (staircase != null) {
            paragraphs.add(Terminal.wrapped(staircase(staircase)));
        }
        return paragraphs;
    }

    private static List<String> limit(String id, LimitEntry limit, boolean approximate) {
        return List.of(
                id,
                stress(limit.median().estimate()),
                range(limit.median(), Findings::stress),
                DesignTables.designStress(limit.characteristic()),
                approximate ? "approximate" : "");
    }

    private static String transition(TransitionEntry transition) {
        Interval life = transition.life().median();
        Interval strength = transition.strength().median();
        Columns table = new Columns();
        table.add(List.of("duplex transition", "median", "uncertainty region"));
        table.add(List.of("life", DesignTables.life(life.estimate()), range(life, DesignTables::life)));
        table.add(List.of("strength", stress(strength.estimate()), range(strength, Findings::stress)));
        return table.text(1) + "\n"
                + Terminal.wrapped(
                        "Failures start at the surface at shorter lives and higher stresses, and inside beyond the regions."
                                + " Within them the data cannot say. Neither is a design limit.");
    }

    private static String staircase(StaircaseEntry.Numbers staircase) {
        Double deviation = staircase.standardDeviation();
        return "Staircase of " + staircase.specimens().size() + " tests (Dixon and Mood): strength "
                + stress(staircase.strength())
                + " at " + DesignTables.life(staircase.cycles()) + " cycles, "
                + (deviation == null
                        ? "over too few levels for a standard deviation."
                        : "standard deviation " + Words.number(deviation, 2)
                                + (staircase.logarithmic() ? " decades." : "."));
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
