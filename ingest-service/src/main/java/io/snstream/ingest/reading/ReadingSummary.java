package io.snstream.ingest.reading;

import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The few lines that say what was understood of a file. The terminal, the receipt and the preview all show these. */
public final class ReadingSummary {

    private static final int MAX_VALUES_LISTED = 6;

    private ReadingSummary() {}

    /** {@code quantity} is what stands as the results' stress: "stress", "load" or "strain". */
    public static List<String> of(
            Map<String, String> columns, String quantity, List<Result> results, ReadingNotes notes) {
        List<String> lines = new ArrayList<>();
        lines.add(columns.entrySet().stream()
                .map(column -> column.getKey().equals(column.getValue())
                        ? column.getKey()
                        : column.getKey() + " from " + Text.quoted(column.getValue()))
                .collect(Collectors.joining(", ", "Columns: ", ".")));
        List<Result> fatigue = results.stream()
                .filter(result -> result.outcome() != Outcome.STATIC)
                .toList();
        lines.add("Measure of " + quantity + ": "
                + values(fatigue, result -> result.measure() == null ? null : Json.name(result.measure()))
                + ". Unit: " + values(results, Result::unit) + ". R: "
                + values(fatigue, result -> result.rRatio() == null ? null : Words.number(result.rRatio(), 4)) + ".");
        lines.add("Outcomes: " + counts(results) + ", told apart by " + String.join(", and by ", notes.outcomeSources())
                + ".");
        if (results.stream().anyMatch(result -> result.series() != null)) {
            lines.add("Series: "
                    + values(results, result -> result.series() == null ? null : Text.quoted(result.series())) + ".");
        }
        lines.add(
                "Left out: " + (notes.omissions().isEmpty() ? "nothing" : String.join("; ", notes.omissions())) + ".");
        return lines;
    }

    private static String values(List<Result> results, Function<Result, @Nullable String> value) {
        List<String> all =
                results.stream().map(value).filter(Objects::nonNull).distinct().toList();
        return all.isEmpty()
                ? "not stated"
                : all.stream().limit(MAX_VALUES_LISTED).collect(Collectors.joining(", "))
                        + (all.size() > MAX_VALUES_LISTED ? " and " + (all.size() - MAX_VALUES_LISTED) + " more" : "");
    }

    private static String counts(List<Result> results) {
        List<String> parts = new ArrayList<>();
        for (Outcome outcome : Outcome.values()) {
            long count = results.stream()
                    .filter(result -> result.outcome() == outcome)
                    .count();
            if (outcome == Outcome.FAILURE || outcome == Outcome.RUNOUT) {
                parts.add(Words.count(count, outcome == Outcome.RUNOUT ? "run-out" : "failure"));
            } else if (count > 0) {
                parts.add(count + " " + Json.name(outcome));
            }
        }
        return String.join(", ", parts);
    }
}
