package io.snstream.benchmarks.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The violated guarantees of a fault run, and its recovery times. Thread-safe. */
final class FaultRunResults {
    private static final int MAX_SHOWN = 20;

    private final List<String> violations = new ArrayList<>();
    private final Map<String, List<Duration>> times = new TreeMap<>();

    synchronized void require(boolean kept, String otherwise) {
        if (!kept) {
            violations.add(otherwise);
        }
    }

    synchronized void time(String what, Duration time) {
        times.computeIfAbsent(what, same -> new ArrayList<>()).add(time);
    }

    synchronized List<String> violations() {
        return List.copyOf(violations);
    }

    synchronized void print() {
        System.out.println("| | Times | Median | Longest |\n|---|---|---|---|");
        times.forEach((what, all) -> {
            Collections.sort(all);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.2f s | %.2f s |%n",
                    what,
                    all.size(),
                    all.get(all.size() / 2).toMillis() / 1e3,
                    all.get(all.size() - 1).toMillis() / 1e3);
        });
        System.out.println("\nViolations: " + violations.size());
        violations.stream().limit(MAX_SHOWN).forEach(System.out::println);
    }
}
