package io.snstream.ingest.reading;

import java.util.regex.Pattern;

/** A way to write numbers. The other mark, a space or an apostrophe may stand between thousands. */
public enum Decimal {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int MAX_LENGTH = 60;

    private final char mark;
    private final Pattern form;
    private final Pattern grouping;

    Decimal(char mark, char other) {
        this.mark = mark;
        String between = "[" + other + " '’\u00a0\u202f\u2009]";
        grouping = Pattern.compile(between);
        String fraction = Pattern.quote(String.valueOf(mark));
        // Java's own parser would also take "5d", "0x10" and "NaN".
        form = Pattern.compile("[+-]?([1-9]\\d{0,2}(" + between + ")\\d{3}(\\2\\d{3})*(" + fraction + "\\d*)?|(\\d+("
                + fraction + "\\d*)?|" + fraction + "\\d+)([eE][+-]?\\d+)?)");
    }

    /** NaN for text that is no number written this way. Powers may also be written as in 2×10^6 or 2×10⁶. */
    public double read(String text) {
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        String plain = Text.plainSymbols(text).replace('−', '-').replace('–', '-');
        if (plain.isEmpty()
                || (!Character.isDigit(plain.charAt(plain.length() - 1)) && plain.charAt(plain.length() - 1) != mark)) {
            return Double.NaN;
        }
        if (plain.contains("^")) {
            plain = plain.replaceFirst("^10\\^", "1e").replaceFirst(" ?[xX×*·⋅] ?10\\^", "e");
        }
        return form.matcher(plain).matches()
                ? Double.parseDouble(grouping.matcher(plain).replaceAll("").replace(mark, '.'))
                : Double.NaN;
    }
}
