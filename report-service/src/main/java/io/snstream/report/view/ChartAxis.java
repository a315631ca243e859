package io.snstream.report.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An axis that holds the values from {@code low} to {@code high}. A renderer adds a margin.
 *
 * @param ticks empty where the renderer chooses round ones
 */
public record ChartAxis(String name, boolean log, double low, double high, List<Tick> ticks) {
    public static ChartAxis logarithmic(String name, DoubleStream values) {
        return over(name, true, values.filter(value -> value > 0));
    }

    public static ChartAxis linear(String name, DoubleStream values) {
        return over(name, false, values);
    }

    public ChartAxis withTicks(List<Tick> own) {
        return new ChartAxis(name, log, low, high, own);
    }

    private static ChartAxis over(String name, boolean log, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getCount() == 0
                ? new ChartAxis(name, log, 1, 10, List.of())
                : new ChartAxis(name, log, range.getMin(), range.getMax(), List.of());
    }

    /** A grid line with its label. */
    public record Tick(double value, String label) {}
}
