package io.snstream.standalone.text;

import io.snstream.schemas.Words;
import io.snstream.statistics.classical.ToleranceFactors;
import io.snstream.statistics.numeric.Roots;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws the tolerance factor of a line against the offset from the middle of the tests, with a curve for each n. */
public final class FactorChart {
    private static final int LEFT = 60;
    private static final int RIGHT = 640;
    private static final int TOP = 50;
    private static final int BOTTOM = 450;
    private static final int STEPS = 60;
    private static final int LABEL_HEIGHT = 13;

    /** The axis ends at this multiple of the middle curve's end, so that the smallest n does not flatten the others. */
    private static final double HEADROOM = 1.6;

    private final StringBuilder svg = new StringBuilder();
    private final double furthest;
    private final double lowest;
    private final double highest;
    private final double tick;

    private FactorChart(double furthest, double least, double most) {
        this.furthest = furthest;
        tick = tick(Math.max(most - least, 0.5));
        lowest = Math.floor(least / tick) * tick;
        highest = (Math.floor(most / tick) + 1) * tick;
    }

    public static String svg(ToleranceFactors factors, List<Integer> specimens, double furthest) {
        List<Integer> counts =
                specimens.stream().distinct().sorted(Comparator.reverseOrder()).toList();
        int fewest = counts.get(counts.size() - 1);
        double most = Math.min(
                factors.uniform(fewest, furthest),
                Math.max(
                        HEADROOM * factors.uniform(counts.get(counts.size() / 2), furthest),
                        factors.uniform(fewest, furthest / 8)));
        FactorChart chart = new FactorChart(furthest, factors.uniform(counts.get(0), 0), most);
        chart.axes("Tolerance factor for " + FactorTable.levels(factors.tolerance()));
        double lastLabel = Double.POSITIVE_INFINITY;
        for (int n : counts) {
            lastLabel = chart.curve(n, offset -> factors.uniform(n, offset), lastLabel);
        }
        return chart.svg + "</svg>\n";
    }

    private void axes(String title) {
        add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 510' font-family='sans-serif' font-size='12'>");
        add("<title>%s</title><rect width='720' height='510' fill='white'/>", title);
        add("<text x='%d' y='22' font-size='15'>%s</text>", LEFT, title);
        double across = tick(furthest);
        for (int i = 0; i * across <= furthest * (1 + 1e-9); i++) {
            add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x(i * across), TOP, BOTTOM);
            add(
                    "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
                    x(i * across), BOTTOM + 18, Words.number(i * across, 4));
        }
        for (int i = 0; i <= Math.round((highest - lowest) / tick); i++) {
            double c = lowest + i * tick;
            add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(c), RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 8, y(c) + 4, Words.number(c, 4));
        }
        add("<path d='M%d %dV%dH%d' fill='none' stroke='#333'/>", LEFT, TOP, BOTTOM, RIGHT);
        add(
                "<text x='%d' y='%d' text-anchor='middle'>Δx/Lx, the offset from the middle of evenly spread tests (their range ends at 0.5)</text>",
                (LEFT + RIGHT) / 2, BOTTOM + 42);
        add("<text x='16' y='%d' font-size='15' font-style='italic'>c</text>", (TOP + BOTTOM) / 2);
    }

    /** A curve is labelled where it leaves the frame. This gives the height of the label, which the next must clear. */
    private double curve(int n, DoubleUnaryOperator factor, double lastLabel) {
        double over = factor.applyAsDouble(furthest) - highest;
        double end = over <= 0
                ? furthest
                : Roots.between(
                        offset -> factor.applyAsDouble(offset) - highest,
                        0,
                        factor.applyAsDouble(0) - highest,
                        furthest,
                        over,
                        1e-6);
        String points = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> end * i / STEPS)
                .mapToObj(offset -> String.format(Locale.ROOT, "%.1f,%.1f", x(offset), y(factor.applyAsDouble(offset))))
                .collect(Collectors.joining(" "));
        add("<polyline points='%s' fill='none' stroke='#1f5fa8' stroke-width='1.5'/>", points);
        double label = over > 0 ? TOP - 6 : Math.min(y(highest + over) + 4, lastLabel - LABEL_HEIGHT);
        add(
                "<text x='%.1f' y='%.1f' text-anchor='%s'>n = %d</text>",
                x(end) + (over > 0 ? 0 : 6), label, over > 0 ? "middle" : "start", n);
        return label;
    }

    /** A round step that cuts the span into five to twelve parts. */
    private static double tick(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / 5)));
        return power * (span / power >= 25 ? 5 : span / power >= 12 ? 2 : 1);
    }

    private double x(double offset) {
        return LEFT + (RIGHT - LEFT) * offset / furthest;
    }

    private double y(double c) {
        return BOTTOM - (BOTTOM - TOP) * (c - lowest) / (highest - lowest);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
