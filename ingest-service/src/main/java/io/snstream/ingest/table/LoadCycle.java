package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.reading.StressRatios;
import java.util.Map;
import java.util.Optional;

/** The two peaks of a load cycle, with their signs. */
record LoadCycle(double maximum, double minimum) {

    /** From any two of the maximum, minimum, mean, and amplitude or range. Empty if there are not two. */
    static Optional<LoadCycle> of(Map<Field, Double> parts) {
        double high = parts.getOrDefault(Field.MAXIMUM, parts.getOrDefault(Field.PEAK, Double.NaN));
        double low = parts.getOrDefault(Field.MINIMUM, Double.NaN);
        double mean = parts.getOrDefault(Field.MEAN, Double.NaN);
        double amplitude =
                Math.abs(parts.getOrDefault(Field.AMPLITUDE, parts.getOrDefault(Field.RANGE, Double.NaN) / 2));
        double[][] ways = {
            {high, low},
            {mean + amplitude, mean - amplitude},
            {high, high - 2 * amplitude},
            {low + 2 * amplitude, low},
            {high, 2 * mean - high},
            {2 * mean - low, low}
        };
        for (double[] way : ways) {
            // Under compression, many labs head the larger peak "maximum", so the two are sorted.
            if (Double.isFinite(way[0] + way[1]) && (way[0] != 0 || way[1] != 0)) {
                return Optional.of(new LoadCycle(Math.max(way[0], way[1]), Math.min(way[0], way[1])));
            }
        }
        return Optional.empty();
    }

    double largerPeak() {
        return Math.max(Math.abs(maximum), Math.abs(minimum));
    }

    double mean() {
        return (maximum + minimum) / 2;
    }

    double ratio() {
        return StressRatios.of(maximum, minimum);
    }
}
