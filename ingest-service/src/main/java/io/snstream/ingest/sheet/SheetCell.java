package io.snstream.ingest.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.ingest.reading.Decimal;
import io.snstream.schemas.Json;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a sheet.
 *
 * @param number set where the file holds a number as such, and not as text
 * @param mergedLeft for a cell that a merged range covers, the range's first cell if that is further left
 * @param mergedAbove the same if it is straight above
 */
public record SheetCell(
        String text,
        double number,
        @Nullable SheetCell mergedLeft,
        @Nullable SheetCell mergedAbove) {

    public static final SheetCell EMPTY = new SheetCell("", Double.NaN, null, null);

    private static final Set<String> NO_VALUE = Set.of(
            "na", "n/a", "n.a.", "n.a", "#n/a", "#nv", "nan", "null", "none", "nil", "--", "---", "?", "/", "k.a.",
            "n.d.");
    private static final LocalDateTime EXCEL_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final double MAX_EXCEL_DAY = 2_958_465;
    private static final int SECONDS_PER_DAY = 86_400;

    public static SheetCell of(String text) {
        String bare = text.replace('\u00a0', ' ').strip();
        return bare.isEmpty() ? EMPTY : new SheetCell(bare, Double.NaN, null, null);
    }

    public static SheetCell of(double number) {
        return new SheetCell(new String(Json.write(number), UTF_8), number, null, null);
    }

    /** A share that the spreadsheet shows in percent. */
    static SheetCell percent(double share) {
        String shown = BigDecimal.valueOf(share).movePointRight(2).toPlainString();
        return new SheetCell(shown + "%", share, null, null);
    }

    /** A number under one of Excel's formats. A date becomes text, so that it never passes for a stress or a life. */
    static SheetCell formatted(double number, @Nullable String format, boolean from1904) {
        if (format == null || !Double.isFinite(number) || format.equalsIgnoreCase("General")) {
            return of(number);
        }
        String codes = format.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|(?i:general)", "");
        if (codes.contains("%")) {
            return percent(number);
        }
        if (!codes.matches("(?is)[^0#]*[dy].*") || number < 0 || number > MAX_EXCEL_DAY) {
            return of(number);
        }
        LocalDateTime time =
                EXCEL_EPOCH.plusDays(from1904 ? 1462 : 0).plusSeconds(Math.round(number * SECONDS_PER_DAY));
        return of(time.toString().replace("T00:00", time.getSecond() == 0 ? "" : "T00:00"));
    }

    /** What a person sees here: for a covered cell, the content of its merged range. */
    public SheetCell shown() {
        return mergedLeft != null ? mergedLeft : orAbove();
    }

    /** The same, but only for a range that began straight above. */
    public SheetCell orAbove() {
        return mergedAbove != null ? mergedAbove : this;
    }

    /** A dash stands for nothing, too. */
    public boolean blank() {
        return text.isEmpty() || (text.length() == 1 && "-–—".contains(text));
    }

    /** Blank, or one of the ways to write that there is no value, such as n/a. */
    public boolean absent() {
        return blank() || NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    public boolean numeric() {
        return !Double.isNaN(roughly());
    }

    /** Its number with either decimal mark, or NaN. Good for telling what a column holds, and not for a result. */
    public double roughly() {
        if (!Double.isNaN(number)) {
            return number;
        }
        double point = Decimal.POINT.read(text);
        return Double.isNaN(point) ? Decimal.COMMA.read(text) : point;
    }
}
