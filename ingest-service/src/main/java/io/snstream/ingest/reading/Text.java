package io.snstream.ingest.reading;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Brings what people type to the forms in which it is compared and shown. */
public final class Text {

    /** The mark of a cell that is empty. */
    public static final String BLANK = "blank";

    private static final int MAX_SHOWN_LENGTH = 60;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final int FULL_WIDTH_OFFSET = '！' - '!';
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Text() {}

    /** Lower-case words without accents or punctuation, with single spaces between them. */
    public static String words(String text) {
        String spelled = isAscii(text)
                ? text
                : withoutAccents(text.replace("Δ", " delta ")
                        .replace("∆", " delta ")
                        .replace("△", " delta ")
                        .replace("σ", " sigma ")
                        .replace("τ", " tau ")
                        .replace("ε", " epsilon "));
        return PUNCTUATION
                .matcher(spelled.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    public static String withoutAccents(String text) {
        return isAscii(text)
                ? text
                : ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("");
    }

    /** Full-width characters as ASCII, 10³ as 10^3, and no invisible characters. A square, as in mm², stays. */
    public static String plainSymbols(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        boolean inPower = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            int superscript = SUPERSCRIPTS.indexOf(next);
            if (superscript >= 0 && (inPower || text.startsWith("10", i - 2))) {
                plain.append(inPower ? "" : "^").append("0123456789-".charAt(superscript));
                inPower = true;
            } else if (Character.getType(next) != Character.FORMAT) {
                plain.append(halfWidth(next));
                inPower = false;
            }
        }
        return plain.toString();
    }

    /** A cell's text in the form in which --mark names it. */
    public static String mark(String text) {
        String mark = start(oneLine(composed(plainSymbols(text))))
                .toLowerCase(Locale.ROOT)
                .strip();
        return mark.isEmpty() ? BLANK : mark;
    }

    /** For a message: on one line, in quotes, and cut if it is long. */
    public static String quoted(String text) {
        String line = oneLine(text);
        return '"' + start(line) + (start(line).length() < line.length() ? "...\"" : "\"");
    }

    /** With each accent and its letter as one character, however the file stores them. */
    public static String composed(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public static String oneLine(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** At most so many code points. */
    public static String start(String text, int length) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(length, text.codePointCount(0, text.length()))));
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String start(String text) {
        return start(text, MAX_SHOWN_LENGTH);
    }

    private static char halfWidth(char character) {
        if (character >= '！' && character <= '～') {
            return (char) (character - FULL_WIDTH_OFFSET);
        }
        int index = "【】\u3000".indexOf(character);
        return index < 0 ? character : "[] ".charAt(index);
    }
}
