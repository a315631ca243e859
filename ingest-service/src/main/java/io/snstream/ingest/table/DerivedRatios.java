package io.snstream.ingest.table;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.StressRatios;
import io.snstream.schemas.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Settles the R ratios that were computed from a table's peaks, so that one curve's tests stay together. */
final class DerivedRatios {

    /** Measured values of 1/R that are this close belong to one nominal R. */
    private static final double SAME_INVERSE = 0.02;

    private DerivedRatios() {}

    /** {@code cycles} has an entry for each load whose ratio was computed. */
    static List<RowLoad> settled(
            List<RowLoad> loads, List<Optional<LoadCycle>> cycles, boolean together, ReadingNotes notes) {
        List<LoadCycle> known = cycles.stream().flatMap(Optional::stream).toList();
        if (known.isEmpty()) {
            return loads;
        }
        double[] folded = known.stream()
                .mapToDouble(cycle -> StressRatios.folded(cycle.ratio()))
                .sorted()
                .toArray();
        if (!together && folded[folded.length - 1] - folded[0] > CampaignSplit.SAME_RATIO) {
            long ratios = distinct(known, cycle -> Math.rint(100 * StressRatios.folded(cycle.ratio())));
            if (isHeld(known, LoadCycle::mean, ratios)) {
                return held(loads, cycles, "mean", LoadCycle::mean, notes);
            }
            if (isHeld(known, LoadCycle::minimum, ratios)) {
                return held(loads, cycles, "minimum", LoadCycle::minimum, notes);
            }
            if (distinct(known, LoadCycle::maximum) == 1) {
                return held(loads, cycles, "maximum", LoadCycle::maximum, notes);
            }
        }
        notes.note("R was computed from each row's peaks.");
        NavigableMap<Double, Double> nominal = nominalByInverse(known);
        return IntStream.range(0, loads.size())
                .mapToObj(i -> cycles.get(i)
                        .map(LoadCycle::ratio)
                        .map(ratio -> loads.get(i)
                                .withRatio(
                                        Math.abs(ratio) > 1
                                                ? requireNonNull(nominal.floorEntry(1 / ratio))
                                                        .getValue()
                                                : CellNumbers.rounded(ratio, 4)))
                        .orElse(loads.get(i)))
                .toList();
    }

    /** Tests at a fixed mean or minimum stress make one curve, along which R changes with every level. */
    private static boolean isHeld(List<LoadCycle> cycles, ToDoubleFunction<LoadCycle> part, long ratios) {
        long values = distinct(cycles, part);
        return ratios > 2 ? 2 * values <= ratios : values == 1;
    }

    private static List<RowLoad> held(
            List<RowLoad> loads,
            List<Optional<LoadCycle>> cycles,
            String name,
            ToDoubleFunction<LoadCycle> part,
            ReadingNotes notes) {
        boolean several = distinct(cycles.stream().flatMap(Optional::stream).toList(), part) > 1;
        notes.warn("The tests hold the " + name + " fixed and not R, so they share a curve and state no R");
        List<RowLoad> held = new ArrayList<>();
        for (int i = 0; i < loads.size(); i++) {
            RowLoad load = loads.get(i);
            held.add(cycles.get(i)
                    .map(cycle -> several ? name + " " + Words.number(part.applyAsDouble(cycle), 4) : "")
                    .map(group -> new RowLoad(load.stress(), load.unit(), load.measure(), Double.NaN, false, group))
                    .orElse(load));
        }
        return held;
    }

    private static long distinct(List<LoadCycle> cycles, ToDoubleFunction<LoadCycle> part) {
        return cycles.stream()
                .mapToDouble(cycle -> Math.rint(1e6 * part.applyAsDouble(cycle)) + 0.0)
                .distinct()
                .count();
    }

    /** Beyond ±1 a little noise moves a ratio far, so close ones all become their median. Keyed by the least 1/R. */
    private static NavigableMap<Double, Double> nominalByInverse(List<LoadCycle> cycles) {
        double[] inverses = cycles.stream()
                .mapToDouble(LoadCycle::ratio)
                .filter(ratio -> Math.abs(ratio) > 1)
                .map(ratio -> 1 / ratio)
                .sorted()
                .toArray();
        NavigableMap<Double, Double> nominal = new TreeMap<>();
        int start = 0;
        for (int i = 1; i <= inverses.length; i++) {
            if (i == inverses.length || inverses[i] - inverses[start] > SAME_INVERSE) {
                nominal.put(inverses[start], CellNumbers.rounded(1 / inverses[(start + i) / 2], 4));
                start = i;
            }
        }
        return nominal;
    }
}
