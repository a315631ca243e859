package io.snstream.report.view;

/** Some sentences. {@code lead} is empty, or a few words before them that stand out, such as "Warning". */
public record Paragraph(Tone tone, String lead, String text) implements ViewBlock {
    public static Paragraph of(String text) {
        return new Paragraph(Tone.PLAIN, "", text);
    }

    public static Paragraph note(String text) {
        return new Paragraph(Tone.SOFT, "", text);
    }

    @Override
    public boolean hasContent() {
        return !text.isEmpty();
    }
}
