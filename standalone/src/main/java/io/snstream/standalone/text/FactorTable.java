package io.snstream.standalone.text;

import io.snstream.schemas.Words;
import io.snstream.statistics.classical.ToleranceFactors;
import io.snstream.statistics.model.Tolerance;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tolerance factors as text. One alone is a bare number, for scripts. */
public final class FactorTable {
    private FactorTable() {}

    public static String oneSample(ToleranceFactors factors, List<Integer> counts) {
        return table(factors, counts, List.of("c"), (n, column) -> factors.oneSample(n), "one quantity");
    }

    public static String line(ToleranceFactors factors, List<Integer> counts, List<Double> offsets) {
        return table(
                factors,
                counts,
                offsets.stream().map(offset -> Words.number(offset, 6)).toList(),
                (n, column) -> factors.uniform(n, offsets.get(column)),
                "a line, by the offset from the middle of evenly spread tests");
    }

    static String levels(Tolerance tolerance) {
        return Words.percent(tolerance.survival()) + " survival at " + Words.percent(tolerance.confidence())
                + " confidence";
    }

    private static String table(
            ToleranceFactors factors,
            List<Integer> counts,
            List<String> headings,
            ToDoubleBiFunction<Integer, Integer> factor,
            String subject) {
        if (counts.size() == 1 && headings.size() == 1) {
            return String.format(Locale.ROOT, "%.4f", factor.applyAsDouble(counts.get(0), 0));
        }
        Columns table = new Columns();
        table.add(Stream.concat(Stream.of("n"), headings.stream()).toList());
        for (int n : counts) {
            table.add(Stream.concat(
                            Stream.of(Integer.toString(n)),
                            IntStream.range(0, headings.size())
                                    .mapToObj(column ->
                                            String.format(Locale.ROOT, "%.3f", factor.applyAsDouble(n, column))))
                    .toList());
        }
        return "Factor c for " + levels(factors.tolerance()) + ",\nfor " + subject + ":\n\n" + table.text(0);
    }
}
