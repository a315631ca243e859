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
        return wrapped(text, "", "  ");
    }

    /** Broken between words, to stand under a row of a table. */
    static String indented(String text) {
        return wrapped(text, "      ", "      ");
    }

    private static String wrapped(String text, String firstIndent, String laterIndent) {
        StringBuilder lines = new StringBuilder(firstIndent);
        int column = firstIndent.length();
        for (String word : text.split("\\s+", -1)) {
            if (lines.length() > firstIndent.length()) {
                boolean full = column + 1 + word.length() > WIDTH;
                lines.append(full ? "\n" + laterIndent : " ");
                column = full ? laterIndent.length() : column + 1;
            }
            lines.append(word);
            column += word.length();
        }
        return lines.toString();
    }
}
