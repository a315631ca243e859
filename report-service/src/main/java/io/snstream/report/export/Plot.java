package io.snstream.report.export;

import j2html.TagCreator;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A plot as inline SVG. Each mark names a class of report.css, and enters the key if it has a name. */
final class Plot {

    private static final int WIDTH = 680;
    private static final int LEFT = 64;
    private static final int RIGHT = 12;
    private static final int TOP = 8;
    private static final int BOTTOM = 42;
    private static final int INNER = WIDTH - LEFT - RIGHT;

    private final Axis across;
    private final Axis up;
    private final int height;
    private final List<DomContent> marks = new ArrayList<>();
    private final List<DomContent> key = new ArrayList<>();

    Plot(Axis across, Axis up, int height) {
        this.across = across;
        this.up = up;
        this.height = height;
    }

    Plot line(String name, String style, List<Point> points) {
        return add(name, style, points.size() < 2 ? "" : path(points), "M0 6h24");
    }

    Plot area(String name, String style, List<Point> outline) {
        return add(name, style, outline.isEmpty() ? "" : path(outline) + "z", "M0 1h24v10h-24z");
    }

    /** {@code shape} is a relative path about each point. */
    Plot markers(String name, String style, String shape, List<Point> points) {
        return add(
                name,
                style,
                points.stream()
                        .map(point -> "M" + place(point) + shape)
                        .distinct()
                        .collect(Collectors.joining()),
                "M8 6" + shape);
    }

    DomContent figure(String caption) {
        List<DomContent> frame = new ArrayList<>();
        for (double tick : across.ticks()) {
            double x = LEFT + INNER * across.share(tick);
            frame.add(shape("grid", "M" + pixels(x) + " " + TOP + "v" + height));
            frame.add(text(across.text(tick), x, TOP + height + 16, "middle"));
        }
        for (double tick : up.ticks()) {
            double y = TOP + height * (1 - up.share(tick));
            frame.add(shape("grid", "M" + LEFT + " " + pixels(y) + "h" + INNER));
            frame.add(text(up.text(tick), LEFT - 6, y + 4, "end"));
        }
        frame.add(text(across.label(), LEFT + INNER / 2.0, TOP + height + 35, "middle"));
        frame.add(text(up.label(), -(TOP + height / 2.0), 12, "middle").attr("transform", "rotate(-90)"));
        frame.add(TagCreator.tag("svg")
                .attr("x", LEFT)
                .attr("y", TOP)
                .attr("width", INNER)
                .attr("height", height)
                .with(marks));
        frame.add(shape("frame", "M" + LEFT + " " + TOP + "h" + INNER + "v" + height + "h-" + INNER + "z"));
        return TagCreator.figure(
                TagCreator.tag("svg")
                        .attr("viewBox", "0 0 " + WIDTH + " " + (TOP + height + BOTTOM))
                        .attr("role", "img")
                        .attr("aria-label", caption)
                        .with(frame),
                TagCreator.div().withClass("key").with(key),
                TagCreator.figcaption(caption));
    }

    private Plot add(String name, String style, String path, String sample) {
        if (!path.isEmpty()) {
            marks.add(shape(style, path));
            if (!name.isEmpty()) {
                key.add(TagCreator.span(
                        TagCreator.tag("svg").attr("viewBox", "0 0 24 12").with(shape(style, sample)),
                        TagCreator.text(name)));
            }
        }
        return this;
    }

    private String path(List<Point> points) {
        return points.stream().map(this::place).collect(Collectors.joining("L", "M", ""));
    }

    private String place(Point point) {
        return pixels(INNER * across.share(point.x)) + " " + pixels(height * (1 - up.share(point.y)));
    }

    private static DomContent shape(String style, String path) {
        return TagCreator.tag("path").withClass(style).attr("d", path);
    }

    private static ContainerTag<?> text(String text, double x, double y, String anchor) {
        return TagCreator.tag("text")
                .attr("x", pixels(x))
                .attr("y", pixels(y))
                .attr("text-anchor", anchor)
                .withText(text);
    }

    private static String pixels(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    record Point(double x, double y) {}
}
