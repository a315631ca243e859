package io.snstream.ingest.rig;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.schemas.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a log that matter, each by its index, or −1.
 *
 * @param maximum the load; or its maximum, in a log that has one row for each cycle
 * @param minimum the same as {@code maximum} in a log of samples, and −1 in one with a single value for each cycle
 */
public record LogChannels(
        char separator, List<String> names, int count, int maximum, int minimum, String unit, boolean segments) {

    private static final Pattern UNIT = Pattern.compile("\\(([^()]*)\\)$");

    /** Those of a line of names, if it names a load. */
    static Optional<LogChannels> of(String line, Options options) {
        char separator = line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',';
        List<String> names = cells(line, separator);
        List<Integer> loads = matching(
                names,
                options.column("load"),
                words -> Vocabulary.mentions("log.load", words)
                        && !Vocabulary.mentions("log.commanded", words)
                        && !Vocabulary.mentions("log.derived", words));
        if (loads.isEmpty() || names.size() < 2) {
            return Optional.empty();
        }
        List<Integer> counts = matching(names, options.column("cycles"), words -> Vocabulary.is("log.total", words));
        counts = counts.isEmpty()
                ? matching(names, options.column("cycles"), words -> Vocabulary.is("log.count", words))
                : counts;
        List<Integer> maxima = loads.stream()
                .filter(i -> names.get(i).matches("(?i).*\\bm([aá]x|assim).*"))
                .toList();
        List<Integer> minima = loads.stream()
                .filter(i -> names.get(i).matches("(?i).*\\bm[ií]n.*"))
                .toList();
        boolean peaks = !maxima.isEmpty() && !minima.isEmpty();
        int maximum = only(peaks ? maxima : loads, names, "load");
        Matcher unit = UNIT.matcher(names.get(maximum));
        return Optional.of(new LogChannels(
                separator,
                names,
                counts.isEmpty() ? -1 : only(counts, names, "cycles"),
                maximum,
                peaks ? only(minima, names, "load") : maximum,
                unit.find() ? unit.group(1) : "",
                false));
    }

    /** The same, under the units in the line that follows the names. */
    LogChannels withUnits(String line) {
        List<String> units = cells(line, separator).stream()
                .map(cell -> cell.replaceAll("[()\\[\\]]", ""))
                .toList();
        boolean halves = count >= 0
                && (names.get(count) + (count < units.size() ? units.get(count) : ""))
                        .toLowerCase(Locale.ROOT)
                        .contains("seg");
        return new LogChannels(
                separator,
                names,
                count,
                maximum,
                minimum,
                maximum < units.size() && !units.get(maximum).isEmpty() ? units.get(maximum) : unit,
                halves);
    }

    int last() {
        return Math.max(count, Math.max(maximum, minimum));
    }

    static List<String> cells(String line, char separator) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(line)) {
            return reader.stream()
                    .limit(1)
                    .flatMap(record -> record.getFields().stream())
                    .map(String::strip)
                    .toList();
        } catch (IOException | CsvParseException e) {
            return List.of();
        }
    }

    /** The option may be a part of the name, so that it takes in both a maximum and a minimum. */
    private static List<Integer> matching(List<String> names, @Nullable String chosen, Predicate<String> usual) {
        if (chosen != null && names.contains(chosen)) {
            return List.of(names.indexOf(chosen));
        }
        return IntStream.range(0, names.size())
                .filter(i -> chosen == null
                        ? usual.test(Text.words(names.get(i)))
                        : names.get(i).contains(chosen))
                .boxed()
                .toList();
    }

    private static int only(List<Integer> found, List<String> names, String field) {
        if (found.size() > 1) {
            throw Choices.refusal(
                    "the columns " + Words.names(found.stream().map(names::get).toList()) + " could each be the "
                            + field,
                    found.stream()
                            .limit(4)
                            .map(names::get)
                            .map(name -> Choices.of(
                                    "that is the one",
                                    "column=" + field + "="
                                            + (field.equals("load") ? name.replaceFirst(":M[^:]*$", ":") : name)))
                            .distinct()
                            .toList());
        }
        return found.get(0);
    }
}
