package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The slow parts of one report. Each is kept under the question that it answers. It outlives new results, marked with
 * its older version, but not a new question: a curve for another survival or unit would be a wrong number.
 *
 * <p>One thread fills it, and then hands it to the others.
 */
final class SlowParts {
    static final SlowParts NONE = new SlowParts(Map.of());

    private final Map<List<?>, Slot<?>> earlier;
    private final Map<List<?>, Slot<?>> slots = new LinkedHashMap<>();

    private SlowParts(Map<List<?>, Slot<?>> earlier) {
        this.earlier = earlier;
    }

    /** Those of the next report, which takes over the parts that it asks for again. */
    SlowParts next() {
        return new SlowParts(slots);
    }

    /** The initial value is part of the key, so a slot that is found holds values of its type. */
    @SuppressWarnings("unchecked")
    <T> Slot<T> slot(T initial, Object... question) {
        return (Slot<T>) slots.computeIfAbsent(
                List.of(requireNonNull(initial), List.of(question)),
                key -> earlier.getOrDefault(key, new Slot<>(initial)));
    }

    /** The stalest part goes first, so that none starves. Among equals it is the one that was asked for first. */
    Optional<SlowJob> claim(long olderThan) {
        return slots.values().stream()
                .map(slot -> Map.entry(slot, slot.version()))
                .filter(entry -> entry.getValue() < olderThan)
                .sorted(Map.Entry.comparingByValue())
                .flatMap(entry -> entry.getKey().claim().stream())
                .findFirst();
    }
}
