package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The slow parts of one report. Each is kept under the settings that it was computed with. It outlives new results, marked with
 * its older version, but not new settings: a curve for another survival or unit would be a wrong number.
 *
 * <p>One thread fills it, and then hands it to the others.
 */
final class AsyncResults {
    static final AsyncResults NONE = new AsyncResults(Map.of());

    private final Map<List<?>, AsyncResult<?>> earlier;
    private final Map<List<?>, AsyncResult<?>> results = new LinkedHashMap<>();

    private AsyncResults(Map<List<?>, AsyncResult<?>> earlier) {
        this.earlier = earlier;
    }

    /** Those of the next report, which takes over the parts that it asks for again. */
    AsyncResults next() {
        return new AsyncResults(results);
    }

    /** The initial value is part of the key, so a result that is found holds values of its type. */
    @SuppressWarnings("unchecked")
    <T> AsyncResult<T> result(T initial, Object... fitSettings) {
        return (AsyncResult<T>) results.computeIfAbsent(
                List.of(requireNonNull(initial), List.of(fitSettings)),
                key -> earlier.getOrDefault(key, new AsyncResult<>(initial)));
    }

    /** The stalest part goes first, so that none starves. Among equals it is the one that was asked for first. */
    Optional<SlowJob> claim(long olderThan) {
        return results.values().stream()
                .map(result -> Map.entry(result, result.version()))
                .filter(entry -> entry.getValue() < olderThan)
                .sorted(Map.Entry.comparingByValue())
                .flatMap(entry -> entry.getKey().claim().stream())
                .findFirst();
    }
}
