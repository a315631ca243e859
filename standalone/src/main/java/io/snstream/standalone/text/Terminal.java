package io.snstream.standalone.text;

/** Text on its way to a terminal. */
public final class Terminal {
    private static final int WIDTH = 100;

    private Terminal() {}

    /** Without control characters but the line feed, so that a specimen's name cannot steer the terminal. */
    public static String safe(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    /** Broken between words, with later lines indented. */
    static String wrapped(String text) {
        StringBuilder lines = new StringBuilder();
        int column = 0;
        for (String word : text.split("\\s+", -1)) {
            if (column > 0) {
                boolean full = column + 1 + word.length() > WIDTH;
                lines.append(full ? "\n  " : " ");
                column = full ? 2 : column + 1;
            }
            lines.append(word);
            column += word.length();
        }
        return lines.toString();
    }
}
