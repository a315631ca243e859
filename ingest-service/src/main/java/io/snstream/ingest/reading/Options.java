package io.snstream.ingest.reading;

import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.input.BadInputException;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a person says of a file where it does not say so itself. docs/files.md describes each.
 *
 * @param columns for a field, the heading or number of its column, or "none"
 * @param area in square millimetres
 */
public record Options(
        Map<String, String> columns,
        @Nullable Decimal decimal,
        @Nullable Double runoutAt,
        @Nullable Outcome outcome,
        @Nullable String sheet,
        @Nullable Double area,
        @Nullable String specimen,
        boolean together,
        @Nullable String filename) {

    public static final Options NONE = of(Map.of());

    private static final String NAMES =
            "column, decimal, runoutAt, outcome, sheet, area, specimen, together and filename";

    /** From options or query parameters, whose names may be in camel or kebab case. An unknown one is refused. */
    public static Options of(Map<String, List<String>> given) {
        Map<String, List<String>> left = new HashMap<>();
        given.forEach((name, values) -> left.computeIfAbsent(
                        name.replace("-", "").toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                .addAll(values));
        Options options = new Options(
                columns(requireNonNullElse(left.remove("column"), List.of())),
                constant(left, "decimal", Decimal.values()),
                positive(left, "runout-at"),
                constant(left, "outcome", Outcome.values()),
                one(left, "sheet"),
                positive(left, "area"),
                one(left, "specimen"),
                "true".equals(choice(left, "together", List.of("true", "false"))),
                one(left, "filename"));
        if (!left.isEmpty()) {
            throw new BadInputException(
                    null, Words.names(left.keySet()) + " is no option of a file; those are " + NAMES);
        }
        return options;
    }

    private static Map<String, String> columns(List<String> given) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String pair : given) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || columns.put(parts[0].strip(), parts[1].strip()) != null) {
                throw new BadInputException(
                        "--column",
                        "must name each field once, with its heading or number, as in stress=Smax or cycles=3");
            }
        }
        return columns;
    }

    private static @Nullable String one(Map<String, List<String>> left, String name) {
        List<String> values = requireNonNullElse(left.remove(name.replace("-", "")), List.of());
        if (values.size() > 1) {
            throw new BadInputException("--" + name, "is given twice");
        }
        return values.isEmpty() || values.get(0).isBlank()
                ? null
                : values.get(0).strip();
    }

    private static @Nullable String choice(Map<String, List<String>> left, String name, List<String> allowed) {
        String value = one(left, name);
        if (value != null && !allowed.contains(value)) {
            throw new BadInputException("--" + name, "must be one of " + String.join(", ", allowed));
        }
        return value;
    }

    private static <E extends Enum<E>> @Nullable E constant(
            Map<String, List<String>> left, String name, E[] constants) {
        List<String> names = Arrays.stream(constants).map(Json::name).toList();
        String value = choice(left, name, names);
        return value == null ? null : constants[names.indexOf(value)];
    }

    private static @Nullable Double positive(Map<String, List<String>> left, String name) {
        String value = one(left, name);
        if (value == null) {
            return null;
        }
        double number = value.contains(",") ? Double.NaN : Decimal.POINT.read(value);
        if (!(number > 0 && Double.isFinite(number))) {
            throw new BadInputException("--" + name, "must be a positive number without commas, such as 12.5 or 1e7");
        }
        return number;
    }
}
