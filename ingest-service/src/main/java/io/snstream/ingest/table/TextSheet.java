package io.snstream.ingest.table;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table in text. Its separator is the one under which most rows show two numbers. */
public final class TextSheet {

    static final String COMMA = ",";
    static final String SPACE = " ";
    private static final String SPACES = "  ";

    /** A tie goes to the earlier, since the later ones also occur inside numbers. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", COMMA, SPACES, SPACE);

    private static final List<String> NAMES =
            List.of("tabs", "semicolons", "bars", "commas", "runs of spaces", "spaces");
    private static final int SAMPLED_LINES = 300;
    private static final int LONGEST_LINE = 1 << 16;

    private TextSheet() {}

    public static Sheet of(Text text) {
        if (text.content().lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new BadInputException(null, "a line may have 65,536 characters");
        }
        String sample = text.content()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLED_LINES)
                .collect(Collectors.joining("\n"));
        String separator = SEPARATORS.get(0);
        long most = 0;
        for (String candidate : SEPARATORS) {
            long score = score(sample, candidate);
            // Spaces occur in any text, so they must do clearly better than a real separator.
            if (score > (candidate.startsWith(SPACE) ? 2 * most : most)) {
                most = score;
                separator = candidate;
            }
        }
        if (most == 0) {
            separator = SEPARATORS.stream().filter(sample::contains).findFirst().orElse(COMMA);
        }
        Sheet.Rows rows = new Sheet.Rows();
        split(text.content(), separator, true, (line, cells) -> rows.add("row " + line, cells));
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
                                .limit(Sheet.MOST_COLUMNS)
                                .filter(Sheet.Cell::numeric)
                                .limit(2)
                                .count()
                        / 2));
        return rows.get();
    }

    private static void split(String text, String separator, boolean strict, BiConsumer<Long, List<Sheet.Cell>> row) {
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
    static List<Sheet.Cell> headingsOf(String comment) {
        String bare = comment.replaceFirst("^#+\\s*", "");
        return cells(List.of(
                bare.split(bare.matches("(?s).*([,;\\t]|  ).*") ? "\\s*[,;\\t]\\s*|\\s{2,}" : "\\s++(?![(\\[])", -1)));
    }

    private static List<Sheet.Cell> cells(List<String> fields) {
        return fields.stream().map(Sheet.Cell::of).toList();
    }
}
