package io.snstream.report.export;

import io.snstream.schemas.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One axis of a printed plot. Its ends are logarithms if it is logarithmic. */
record Axis(String label, boolean logarithmic, double from, double to) {

    private static final double MARGIN = 0.06;
    private static final double TICKS = 6;

    /** One that holds those of the values that it can show. */
    static Axis over(String label, boolean logarithmic, DoubleStream values) {
        DoubleSummaryStatistics range = values.map(value -> logarithmic ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double margin = high - low > 1e-6 * Math.abs(high)
                ? MARGIN * (high - low)
                : logarithmic ? 0.1 : Math.max(1, Math.abs(high) / 10);
        return new Axis(label, logarithmic, low - margin, high + margin);
    }

    /** From 0 to 1 along the axis. Zero and infinity come to lie well outside it. */
    double share(double value) {
        return Math.max(-3, Math.min(4, ((logarithmic ? Math.log10(value) : value) - from) / (to - from)));
    }

    List<Double> ticks() {
        if (logarithmic && to - from > 0.9) {
            double[] leading = to - from > 2.5 ? new double[] {1} : new double[] {1, 2, 5};
            int stride = (int) Math.ceil((to - from) / (2 * TICKS));
            return within(IntStream.iterate((int) Math.floor(from), power -> power <= to, power -> power + stride)
                    .boxed()
                    .flatMapToDouble(power -> Arrays.stream(leading).map(digit -> digit * Math.pow(10, power))));
        }
        double low = logarithmic ? Math.pow(10, from) : from;
        double rough = ((logarithmic ? Math.pow(10, to) : to) - low) / TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
        return within(IntStream.rangeClosed(0, (int) TICKS + 1).mapToDouble(i -> (Math.floor(low / step) + i) * step));
    }

    String text(double tick) {
        String plain = Words.grouped(tick, 6);
        double power = Math.floor(Math.log10(tick) + 1e-9);
        if (!logarithmic || tick < 1e4) {
            return plain;
        }
        String leading = Words.number(tick / Math.pow(10, power), 4);
        return (leading.equals("1") ? "10" : leading + "×10")
                + Integer.toString((int) power)
                        .chars()
                        .mapToObj(digit -> String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')))
                        .collect(Collectors.joining());
    }

    private List<Double> within(DoubleStream values) {
        return values.filter(value -> share(value) >= 0 && share(value) <= 1)
                .boxed()
                .toList();
    }
}
