package io.snstream.ingest.rig;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Text;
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
 * @param minimum the same as {@code maximum} in a log of samples
 */
record Channels(
        char separator, List<String> names, int count, int maximum, int minimum, String unit, boolean segments) {

    static final String LOADS = "load|force|kraft|last|charge|effort|carga|fuerza";
    private static final Pattern LOAD = Pattern.compile("(.* )?(" + LOADS + ")( .*)?");

    /** What the rig was told, and not what it did. */
    private static final Pattern NOT_MEASURED = Pattern.compile(
            ".*\\b(command|cmd|set ?point|sollwert|consigne|consigna|comando|error|fehler|amplitude|mean|energy|rate)\\b.*");

    private static final Pattern TOTAL = Pattern.compile(
            "total cycles|nombre total de cycles|zyklen (ins)?gesamt|gesamt(zahl der )?zyklen|(ciclos totales|total de ciclos)");
    private static final Pattern COUNT = Pattern.compile(
            "(.* )?(count|recuento|conteo|zahler|zahlung|comptage|compteur)|cycles?|zyklen|ciclos|zyklus(zahl|anzahl)|nombre de cycles|(recuento|numero) de ciclos|segments?");
    private static final Pattern UNIT = Pattern.compile("\\(([^()]*)\\)$");

    /** Those of a line of names, if it names a load. */
    static Optional<Channels> of(String line, Options options) {
        char separator = line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',';
        List<String> names = cells(line, separator);
        List<Integer> loads = matching(
                names,
                options.columns().get("load"),
                words -> LOAD.matcher(words).matches()
                        && !NOT_MEASURED.matcher(words).matches());
        if (loads.isEmpty() || names.size() < 2) {
            return Optional.empty();
        }
        List<Integer> counts = matching(names, options.columns().get("cycles"), TOTAL.asMatchPredicate());
        counts = counts.isEmpty() ? matching(names, options.columns().get("cycles"), COUNT.asMatchPredicate()) : counts;
        List<Integer> maxima = loads.stream()
                .filter(i -> names.get(i).matches("(?i).*\\bm[aá]x.*"))
                .toList();
        List<Integer> minima = loads.stream()
                .filter(i -> names.get(i).matches("(?i).*\\bm[ií]n.*"))
                .toList();
        boolean peaks = !maxima.isEmpty() && !minima.isEmpty();
        int maximum = only(peaks ? maxima : loads, names, "load");
        Matcher unit = UNIT.matcher(names.get(maximum));
        return Optional.of(new Channels(
                separator,
                names,
                counts.isEmpty() ? -1 : only(counts, names, "cycles"),
                maximum,
                peaks ? only(minima, names, "load") : maximum,
                unit.find() ? unit.group(1) : "",
                false));
    }

    /** The same, under the units in the line that follows the names. */
    Channels withUnits(String line) {
        List<String> units = cells(line, separator).stream()
                .map(cell -> cell.replaceAll("[()\\[\\]]", ""))
                .toList();
        boolean halves = count >= 0
                && (names.get(count) + (count < units.size() ? units.get(count) : ""))
                        .toLowerCase(Locale.ROOT)
                        .contains("seg");
        return new Channels(
                separator, names, count, maximum, minimum, maximum < units.size() ? units.get(maximum) : unit, halves);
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
            throw new BadInputException(
                    null,
                    "the columns " + Words.names(found.stream().map(names::get).toList()) + " could each be the "
                            + field + "; pass --column " + field + "=NAME");
        }
        return found.get(0);
    }
}
