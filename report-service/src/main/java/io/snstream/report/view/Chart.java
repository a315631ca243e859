package io.snstream.report.view;

import java.util.List;

/**
 * Lines, areas and dots on two axes. The terminal leaves it out.
 *
 * @param description for those who cannot see it
 * @param notice empty, or a few words to write on the plot itself, so that they stay with a picture of it
 * @param overlays what a reader of the dashboard may add to it
 * @param replay its earlier states, for the dashboard's slider
 */
public record Chart(
        String description,
        ChartAxis x,
        ChartAxis y,
        List<ChartSeries> series,
        String notice,
        List<Overlay> overlays,
        List<ReplayFrame> replay)
        implements ViewBlock {
    public Chart {
        series = series.stream().filter(one -> !one.points().isEmpty()).toList();
    }

    public Chart(String description, ChartAxis x, ChartAxis y, List<ChartSeries> series) {
        this(description, x, y, series, "", List.of(), List.of());
    }

    public Chart withNotice(String words) {
        return new Chart(description, x, y, series, words, overlays, replay);
    }

    @Override
    public boolean hasContent() {
        return !series.isEmpty();
    }

    /** Another model's curves. It has no series where the model has no fit. */
    public record Overlay(String id, String label, String hint, List<ChartSeries> series) {}

    /** The chart after so many specimens had finished: these series, and the chart's points that had finished by then. */
    public record ReplayFrame(int finished, String label, List<ChartSeries> series) {}
}
