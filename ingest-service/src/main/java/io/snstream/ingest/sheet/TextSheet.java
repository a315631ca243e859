package io.snstream.ingest.sheet;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.DecodedText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table in text. Its separator is the one under which most rows show two numbers. */
public final class TextSheet {

    public static final String COMMA = ",";
    public static final String SPACE = " ";
    private static final String SPACES = "  ";

    /** A tie goes to the earlier, since the later ones also occur inside numbers. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", COMMA, SPACES, SPACE);

    private static final List<String> NAMES =
            List.of("tabs", "semicolons", "bars", "commas", "runs of spaces", "spaces");
    private static final int SAMPLED_LINES = 300;
    private static final int MAX_LINE_LENGTH = 1 << 16;

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|meta)");

    private static final Pattern NUMBER_WITH_UNIT =
            Pattern.compile(">? ?-?\\d+([.,]\\d+)?([eE]\\+?\\d+)? ?(\\p{L}{2,6}|%)?");

    private TextSheet() {}

    public static Sheet of(DecodedText text) {
        if (text.content().lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
            throw new BadInputException(null, "a line may have 65,536 characters");
        }
        if (MARKUP.matcher(text.content()).lookingAt()) {
            throw new BadInputException(
                    null,
                    "this is HTML or XML, whatever its name says; open it in a spreadsheet and save it as xlsx or CSV");
        }
        String sample = text.content()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLED_LINES)
                .collect(Collectors.joining("\n"));
        String separator = SEPARATORS.get(0);
        long bestScore = 0;
        for (String candidate : SEPARATORS) {
            long score = score(sample, candidate);
            // Spaces occur in any text, so they must do clearly better than a real separator.
            if (score > (candidate.startsWith(SPACE) ? 2 * bestScore : bestScore)) {
                bestScore = score;
                separator = candidate;
            }
        }
        if (bestScore == 0) {
            separator = SEPARATORS.stream().filter(sample::contains).findFirst().orElse(COMMA);
        }
        SheetRows rows = new SheetRows("row ");
        split(text.content(), separator, true, rows::add);
        return new Sheet(
                "csv",
                "text in " + text.charset() + " with " + NAMES.get(SEPARATORS.indexOf(separator)),
                separator,
                rows.list());
    }

    private static long score(String sample, String separator) {
        AtomicLong rows = new AtomicLong();
        split(
                sample,
                separator,
                false,
                (line, cells) -> rows.addAndGet(cells.stream()
                                .limit(Sheet.MAX_COLUMNS)
                                .filter(TextSheet::holdsNumber)
                                .limit(2)
                                .count()
                        / 2));
        return rows.get();
    }

    /** Also with a unit or a sign of "more than", as in 400 MPa or >1e7. */
    private static boolean holdsNumber(SheetCell cell) {
        return cell.numeric() || NUMBER_WITH_UNIT.matcher(cell.text()).matches();
    }

    private static void split(String text, String separator, boolean strict, BiConsumer<Long, List<SheetCell>> row) {
        if (separator.startsWith(SPACE)) {
            AtomicLong number = new AtomicLong();
            // A unit in brackets belongs to the heading before it, and a sign of "more than" to the count after it.
            Pattern gap = Pattern.compile(separator.equals(SPACE) ? "(?<![>\\s])\\s++(?![(\\[])" : "\\s{2,}|\\t");
            text.lines()
                    .forEach(line -> row.accept(
                            number.incrementAndGet(),
                            cells(
                                    line.strip().startsWith("#")
                                            ? List.of(line)
                                            : List.of(gap.split(line.strip(), -1)))));
            return;
        }
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowUnclosedQuote(!strict)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            reader.forEach(record -> row.accept(record.getStartingLineNumber(), cells(record.getFields())));
        } catch (CsvParseException e) {
            if (strict) {
                throw new BadInputException(
                        null,
                        "this is not valid CSV: "
                                + requireNonNullElse(e.getCause(), e).getMessage());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The headings in a comment line, which need not use the table's own separator. */
    public static List<SheetCell> headingsOf(String comment) {
        String bare = comment.replaceFirst("^#+\\s*", "");
        return cells(List.of(
                bare.split(bare.matches("(?s).*([,;\\t]|  ).*") ? "\\s*[,;\\t]\\s*|\\s{2,}" : "\\s++(?![(\\[])", -1)));
    }

    private static List<SheetCell> cells(List<String> fields) {
        return fields.stream().map(SheetCell::of).toList();
    }
}
