package io.snstream.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where two reports differ by more than a relative 1e-6. Their versions are not compared. */
public final class Differences {
    private static final double TOLERANCE = 1e-6;

    private final Set<String> skipped = new HashSet<>(List.of("version", "convergenceVersion", "detailsVersion"));
    private final List<String> found = new ArrayList<>();

    private Differences() {}

    /** Fields of the names in {@code ignored} are not compared either, wherever they are. */
    public static List<String> between(JsonNode actual, JsonNode expected, String... ignored) {
        Differences differences = new Differences();
        differences.skipped.addAll(List.of(ignored));
        differences.compare("", actual, expected);
        return differences.found;
    }

    private void compare(String path, JsonNode actual, JsonNode expected) {
        if (expected.isObject() && actual.isObject()) {
            Stream.concat(expected.propertyStream(), actual.propertyStream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .filter(name -> !skipped.contains(name))
                    .forEach(name -> compare(path + "/" + name, actual.path(name), expected.path(name)));
        } else if (expected.isArray() && actual.isArray()) {
            IntStream.range(0, Math.max(actual.size(), expected.size()))
                    .forEach(i -> compare(path + "/" + i, actual.path(i), expected.path(i)));
        } else if ((expected.isNumber() && actual.isNumber())
                ? Math.abs(actual.asDouble() - expected.asDouble()) > TOLERANCE * Math.abs(expected.asDouble())
                : !actual.equals(expected)) {
            found.add(path + " is " + actual + ", and not " + expected);
        }
    }
}
