package io.snstream.benchmarks.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The broken promises of a run, and its times. Safe for several threads. */
final class Findings {
    private static final int MOST_SHOWN = 20;

    private final List<String> broken = new ArrayList<>();
    private final Map<String, List<Duration>> times = new TreeMap<>();

    synchronized void require(boolean kept, String otherwise) {
        if (!kept) {
            broken.add(otherwise);
        }
    }

    synchronized void time(String what, Duration time) {
        times.computeIfAbsent(what, same -> new ArrayList<>()).add(time);
    }

    synchronized List<String> broken() {
        return List.copyOf(broken);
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
        System.out.println("\nBroken promises: " + broken.size());
        broken.stream().limit(MOST_SHOWN).forEach(System.out::println);
    }
}
