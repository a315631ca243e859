package io.snstream.report.view;

/** A value as it is shown. */
public record TableCell(String text, Tone tone) {
    public static final TableCell EMPTY = of("");

    public static TableCell of(String text) {
        return new TableCell(text, Tone.PLAIN);
    }
}
