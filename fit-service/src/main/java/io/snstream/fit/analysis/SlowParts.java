package io.snstream.fit.analysis;

import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.ModelEntry;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The slow parts of one report. Each is kept under the question that it answers. It outlives new results, marked with
 * its older version, but not a new question: a curve for another survival or unit would be a wrong number.
 *
 * <p>One thread fills it, and then hands it to the others.
 */
final class SlowParts {
    static final SlowParts NONE = new SlowParts(Map.of(), Map.of());

    private final Map<Object, Slot<ModelEntry>> earlierModels;
    private final Map<Object, Slot<List<ConvergencePoint>>> earlierConvergence;
    private final Map<Object, Slot<ModelEntry>> models = new LinkedHashMap<>();
    private final Map<Object, Slot<List<ConvergencePoint>>> convergence = new HashMap<>();

    private SlowParts(
            Map<Object, Slot<ModelEntry>> earlierModels, Map<Object, Slot<List<ConvergencePoint>>> earlierConvergence) {
        this.earlierModels = earlierModels;
        this.earlierConvergence = earlierConvergence;
    }

    /** Those of the next report, which takes over the parts that it asks for again. */
    SlowParts next() {
        return new SlowParts(models, convergence);
    }

    Slot<ModelEntry> model(Object question, ModelEntry initial) {
        return models.computeIfAbsent(question, key -> earlierModels.getOrDefault(key, new Slot<>(initial)));
    }

    Slot<List<ConvergencePoint>> convergence(Object question) {
        return convergence.computeIfAbsent(
                question, key -> earlierConvergence.getOrDefault(key, new Slot<>(List.of())));
    }

    /** The stalest part goes first, so that none starves. Among equals it is the one that was asked for first. */
    Optional<SlowJob> claim(long olderThan) {
        return Stream.<Slot<?>>concat(models.values().stream(), convergence.values().stream())
                .map(slot -> Map.entry(slot, slot.version()))
                .filter(entry -> entry.getValue() < olderThan)
                .sorted(Map.Entry.comparingByValue())
                .flatMap(entry -> entry.getKey().claim().stream())
                .findFirst();
    }
}
