package io.snstream.ingest.rig;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.HeaderRow;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.LifeScale;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.FileLayout;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Units;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Measure;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A log that bears no maker's signature, and so looks like any table until its numbers are seen.
 *
 * @param rows those that have a count and a load
 * @param measure of a log with one value for each cycle, if its heading says
 * @param specimen the name that a column gives to all rows, or empty
 */
public record PlainLog(
        LogChannels channels, List<SheetRow> rows, @Nullable Measure measure, String specimen, boolean waveMatrix) {

    static final Choice AS_SPECIMENS = Choices.of("each row is a specimen", "layout=specimens");

    private static final Choice AS_LOG = Choices.of("the rows are the log of one test", "layout=log");

    /** Empty for a table of specimens. Throws where it could be either. */
    public static Optional<PlainLog> find(Sheet sheet, Options options, ReadingNotes notes) {
        if (sheet.rows().isEmpty() || (options.layout() != null && options.layout() != FileLayout.LOG)) {
            return Optional.empty();
        }
        HeaderRow table = HeaderRow.find(sheet.rows(), options);
        TableHeader header = table.header();
        int count = countColumn(header);
        List<Integer> loads = loadColumns(header, options);
        if (count < 0 || loads.isEmpty()) {
            return Optional.empty();
        }
        List<SheetRow> rows = table.body().stream()
                .filter(row -> Double.isFinite(
                        row.cell(count).roughly() + row.cell(loads.get(0)).roughly()))
                .toList();
        if (rows.isEmpty() || (options.layout() == null && !isLog(header, rows, count, loads, notes))) {
            return Optional.empty();
        }
        return Optional.of(of(sheet, header, rows, count, loads));
    }

    /** Whether {@link LogNumbers} reads its numbers right, which knows no separator of thousands. */
    boolean canStream() {
        return channels.separator() != ' '
                && rows.stream()
                        .allMatch(row -> row.cell(channels.count()).text().matches("\\d+([.,]([05]0*))?|.*[eE].*")
                                && !row.cell(channels.maximum()).text().matches(".*[.,].*[., ].*"));
    }

    private static boolean isLog(
            TableHeader header, List<SheetRow> rows, int count, List<Integer> loads, ReadingNotes notes) {
        LogShape.Verdict verdict = LogShape.of(
                rows.stream().mapToDouble(row -> countIn(row.cell(count))).toArray(),
                rows.stream()
                        .mapToDouble(row -> loads.stream()
                                .mapToDouble(column -> Math.abs(row.cell(column).roughly()))
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0))
                        .toArray());
        if (verdict == LogShape.Verdict.TABLE || describesSpecimens(header, rows, verdict == LogShape.Verdict.LOG)) {
            return false;
        }
        String cause = "cycles rise from row to row at a nearly constant load, as in the log of one test";
        if (verdict == LogShape.Verdict.DOUBTFUL) {
            throw Choices.refusal("the " + cause, AS_LOG, AS_SPECIMENS);
        }
        if (verdict == LogShape.Verdict.ONE_LEVEL) {
            notes.warn("Each row was taken as a specimen, although the " + cause, AS_LOG);
        }
        return verdict == LogShape.Verdict.LOG;
    }

    /** A count is whole or half, so three digits after a mark are thousands. */
    static double countIn(SheetCell cell) {
        return Double.isNaN(cell.number()) && cell.text().matches("[1-9]\\d{0,2}[.,]\\d{3}")
                ? Double.parseDouble(cell.text().replaceAll("\\D", ""))
                : cell.roughly();
    }

    /** Several failures, or a name for each row. Logs number their rows too, so numbers count only in a case of doubt. */
    private static boolean describesSpecimens(TableHeader header, List<SheetRow> rows, boolean logLike) {
        List<SheetCell> names = rows.stream()
                .map(row -> row.cell(header.column(Field.SPECIMEN)))
                .toList();
        boolean named = 2 * names.stream().map(SheetCell::text).distinct().count() > rows.size()
                && !(logLike && names.stream().allMatch(SheetCell::numeric));
        long ended = rows.stream()
                .filter(row -> Stream.of(Field.OUTCOME, Field.NOTE, Field.FAILED, Field.RUNOUT)
                        .anyMatch(field -> tellsEnd(field, row.cell(header.column(field)))))
                .count();
        return named
                || 2 * ended > rows.size()
                || (!logLike
                        && header.heading(Field.CYCLES).words().matches(".*\\b(n ?f|life|failure)\\b.*|.*bruch.*"));
    }

    private static boolean tellsEnd(Field field, SheetCell cell) {
        return !cell.blank()
                && (field == Field.RUNOUT
                        || cell.text().equals("F")
                        || (field == Field.FAILED
                                && OutcomeWords.flag(cell.text()).orElse(false))
                        || OutcomeWords.exactly(cell.text())
                                .filter(said -> said != Outcome.RUNNING)
                                .isPresent());
    }

    /** The total count comes before that of a step. */
    private static int countColumn(TableHeader header) {
        if (header.isChosen(Field.CYCLES)
                || (header.all(Field.CYCLES).size() == 1 && header.unread().isEmpty())) {
            return header.column(Field.CYCLES);
        }
        return Stream.<Predicate<Heading>>of(
                        heading -> Vocabulary.is("log.total", heading.words()),
                        heading -> heading.is(Field.CYCLES),
                        heading -> Vocabulary.is("log.count", heading.words()),
                        Heading::mentionsLife)
                .flatMap(test -> columns(header, test).stream())
                .findFirst()
                .orElse(-1);
    }

    /** The measured columns of one quantity: the stress, unless there is none or --area asks for the load. */
    private static List<Integer> loadColumns(TableHeader header, Options options) {
        Field own = header.quantity();
        if (header.isChosen(own)) {
            Heading chosen = header.heading(own);
            List<Integer> columns = new ArrayList<>(
                    header.all(own).subList(0, Math.min(1, header.all(own).size())));
            columns.addAll(
                    header.has(Field.MINIMUM)
                            ? header.all(Field.MINIMUM)
                            : columns(header, other -> isMinimumOf(chosen, other)));
            return columns;
        }
        return Stream.of(options.area() == null ? Field.STRESS : Field.LOAD, Field.STRESS, Field.LOAD, Field.STRAIN)
                .map(quantity -> columns(
                        header,
                        heading -> heading.quantity().equals(Optional.of(quantity))
                                && (heading.field().isPresent() || isMeasured(heading))))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isMeasured(Heading heading) {
        return (Units.isStress(heading.bareUnit()) || Units.isLoad(heading.bareUnit()))
                && !Vocabulary.mentions("log.commanded", heading.words())
                && !Vocabulary.mentions("harmless", heading.words());
    }

    private static boolean isMinimumOf(Heading maximum, Heading other) {
        return maximum.part().equals(Optional.of(Field.MAXIMUM))
                && other.part().equals(Optional.of(Field.MINIMUM))
                && other.unit().equals(maximum.unit());
    }

    private static PlainLog of(Sheet sheet, TableHeader header, List<SheetRow> rows, int count, List<Integer> loads) {
        List<Integer> maxima = withParts(header, loads, Field.MAXIMUM, Field.PEAK);
        List<Integer> minima = withParts(header, loads, Field.MINIMUM);
        int load = header.isChosen(header.quantity())
                ? loads.get(0)
                : only(
                        header,
                        Stream.of(maxima, withParts(header, loads, Field.AMPLITUDE), loads)
                                .filter(some -> !some.isEmpty())
                                .findFirst()
                                .orElseThrow());
        long counts = rows.stream()
                .mapToDouble(row -> Math.floor(countIn(row.cell(count))))
                .distinct()
                .count();
        Optional<Field> part = header.heading(load).part();
        int minimum = !minima.isEmpty() && minima.get(0) != load && !part.equals(Optional.of(Field.AMPLITUDE))
                ? minima.get(0)
                : 2L * rows.size() >= 3 * counts ? load : -1;
        boolean segments = (header.heading(count).text() + header.heading(count).unit()).matches("(?is).*seg.*");
        if (!segments && LifeScale.of(header.heading(count)) > 1) {
            throw Choices.refusal(
                    "this looks like the log of one test, and its count is not in single cycles", AS_SPECIMENS);
        }
        List<String> names = rows.stream()
                .map(row -> row.cell(header.column(Field.SPECIMEN)).text())
                .distinct()
                .toList();
        return new PlainLog(
                new LogChannels(
                        sheet.separator().isEmpty() ? ' ' : sheet.separator().charAt(0),
                        header.headings().stream().map(Heading::text).toList(),
                        count,
                        load,
                        minimum,
                        header.heading(load).bareUnit(),
                        segments),
                rows,
                minimum >= 0 ? Measure.MAXIMUM : part.map(PlainLog::measure).orElse(null),
                names.size() == 1 ? names.get(0) : "",
                Vocabulary.is("log.total", header.heading(count).words())
                        && header.heading(load).text().contains(":"));
    }

    private static Measure measure(Field part) {
        return part == Field.AMPLITUDE ? Measure.AMPLITUDE : part == Field.RANGE ? Measure.RANGE : Measure.MAXIMUM;
    }

    private static int only(TableHeader header, List<Integer> columns) {
        if (columns.size() > 1) {
            throw Choices.refusal(
                    "this is the log of one test, and several of its columns could be the load",
                    columns.stream()
                            .limit(4)
                            .map(column -> Choices.of(header.name(column) + " is", header.option(Field.LOAD, column)))
                            .toList());
        }
        return columns.get(0);
    }

    private static List<Integer> withParts(TableHeader header, List<Integer> columns, Field... parts) {
        return columns.stream()
                .filter(column -> header.heading(column)
                        .part()
                        .filter(List.of(parts)::contains)
                        .isPresent())
                .toList();
    }

    private static List<Integer> columns(TableHeader header, Predicate<Heading> test) {
        return IntStream.range(0, header.headings().size())
                .filter(column -> !header.all(Field.IGNORE).contains(column) && test.test(header.heading(column)))
                .boxed()
                .toList();
    }
}
