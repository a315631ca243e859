package io.snstream.report.view;

/**
 * The shape of a dot.
 *
 * @param path a relative SVG path that starts at the point
 * @param offset how far the middle of the shape lies to the right of the point
 */
public record Marker(String path, double width, double height, double offset) {
    public static final Marker CIRCLE = new Marker("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0", 8, 8, 0);
    public static final Marker RING = new Marker("m-9 0a9 9 0 1 0 18 0a9 9 0 1 0 -18 0", 18, 18, 0);
    public static final Marker SQUARE = new Marker("m-4 -4h8v8h-8z", 8, 8, 0);
    public static final Marker DIAMOND = new Marker("m0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z", 11, 11, 0);
    public static final Marker UP = new Marker("m-4 4h8l-4 -8z", 8, 8, 0);
    public static final Marker DOWN = new Marker("m-4 -4h8l-4 8z", 8, 8, 0);
    public static final Marker LEFT = new Marker("m4 -4v8l-8 -4z", 8, 8, 0);
    public static final Marker RIGHT = new Marker("m-6 -6v12l12 -6z", 12, 12, 0);
    public static final Marker PLUS = new Marker("m-1 -4h2v3h3v2h-3v3h-2v-3h-3v-2h3z", 8, 8, 0);
    public static final Marker CROSS = new Marker("m-4 -4l8 8m0 -8l-8 8", 8, 8, 0);
    public static final Marker STAR =
            new Marker("m0 -8l2.4 5.6l5.6 .5l-4.3 3.9l1.4 6l-5.1 -3.2l-5.1 3.2l1.4 -6l-4.3 -3.9l5.6 -.5z", 16, 16, 0);
    public static final Marker ARROW =
            new Marker("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0m8 0h15m-5 -4l5 4l-5 4m5 -4", 23, 8, 7.5);
}
