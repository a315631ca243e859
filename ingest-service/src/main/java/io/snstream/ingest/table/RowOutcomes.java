package io.snstream.ingest.table;

import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.layout.SpecimenRow;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds how each test ended. A column for it and a sign at the count come first, then the block's title, then the
 * remarks, and last the sender's options.
 */
final class RowOutcomes {

    private final TableBlock block;
    private final TableHeader header;
    private final double[] cycles;
    private final Options options;
    private final ReadingNotes notes;
    private final Map<String, Outcome> legend = new HashMap<>();
    private final List<OutcomeColumn> columns = new ArrayList<>();
    private final List<Integer> remarkColumns;
    private final Map<Integer, Outcome> settled = new HashMap<>();
    private final Map<String, Set<Outcome>> remarkMeanings = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();

    RowOutcomes(TableBlock block, double[] cycles, Options options, ReadingNotes notes) {
        this.block = block;
        this.cycles = cycles;
        this.options = options;
        this.notes = notes;
        header = block.header();
        block.captions().forEach(caption -> legend.putAll(OutcomeWords.legend(caption)));
        for (Field field : List.of(Field.OUTCOME, Field.RUNOUT, Field.FAILED)) {
            header.all(field).stream()
                    .filter(column -> !block.holdsLivesOrCounts(column))
                    .forEach(column -> addColumn(field, new ColumnMarks(block, column, cycles)));
        }
        List<Integer> unread = header.unread().stream()
                .filter(column -> !block.holdsLivesOrCounts(column))
                .toList();
        unread.stream().map(column -> new ColumnMarks(block, column, cycles)).forEach(this::adoptIfClear);
        remarkColumns = Stream.concat(
                        header.all(Field.NOTE).stream(),
                        unread.stream().filter(column -> !hasOutcomeColumn() && !used.contains(column)))
                .toList();
        settleStaticAndInvalid();
    }

    /** The columns outside the header's fields that turned out to hold outcomes. */
    Set<Integer> usedColumns() {
        return used;
    }

    List<Outcome> read(UnreadColumns unread) {
        columns.forEach(column -> column.requireKnownMarks(settled.keySet()));
        List<Optional<Outcome>> stated =
                IntStream.range(0, cycles.length).mapToObj(this::stated).toList();
        notes.faults().throwIfAny();
        int[] silent = IntStream.range(0, cycles.length)
                .filter(row -> stated.get(row).isEmpty())
                .toArray();
        boolean known = hasOutcomeColumn() || stated.contains(Optional.of(Outcome.RUNOUT));
        OutcomeChecks checks = new OutcomeChecks(block, cycles, options, notes);
        checks.beforeAssuming(silent, known ? List.of() : unread.possibleOutcomes(used), unread);
        Double runoutAt = options.runoutAt();
        Outcome usual = requireNonNullElse(options.outcome(), Outcome.FAILURE);
        if (silent.length > 0) {
            notes.outcomesFrom("assuming " + Json.name(usual) + " in " + Words.count(silent.length, "row")
                    + " with no stated outcome"
                    + (runoutAt == null ? "" : ", but runout from " + Words.grouped(runoutAt, 15) + " cycles"));
        }
        List<Outcome> outcomes = IntStream.range(0, cycles.length)
                .mapToObj(row ->
                        stated.get(row).orElse(runoutAt != null && cycles[row] >= runoutAt ? Outcome.RUNOUT : usual))
                .toList();
        checks.afterwards(outcomes, columns, silent);
        return outcomes;
    }

    private boolean hasOutcomeColumn() {
        return columns.stream().anyMatch(OutcomeColumn::tellsFailures);
    }

    private void addColumn(Field field, ColumnMarks marks) {
        OutcomeColumn column = new OutcomeColumn(block, field, marks, options.marks(), legend);
        columns.add(column);
        if (!column.isEmpty()) {
            notes.outcomesFrom("the column " + column.description());
        }
    }

    /** Under an unknown heading or none, marks such as "RO", "→" and "invalid" are clear by themselves. */
    private void adoptIfClear(ColumnMarks marks) {
        List<String> filled = marks.filled();
        if (filled.isEmpty() || filled.size() > Outcome.values().length) {
            return;
        }
        Set<Outcome> said =
                filled.stream().flatMap(mark -> ofMark(mark).stream()).collect(Collectors.toSet());
        boolean validity = said.equals(Set.of(Outcome.INVALID))
                && filled.stream()
                        .allMatch(
                                mark -> ofMark(mark).isPresent() || Vocabulary.is(Field.VALID.key(), Text.words(mark)));
        if (validity) {
            IntStream.range(0, cycles.length)
                    .filter(row -> ofMark(marks.of(row)).isPresent())
                    .forEach(row -> settled.put(row, Outcome.INVALID));
            notes.outcomesFrom("the column " + header.name(marks.column()) + " for the invalid tests");
            used.add(marks.column());
        } else if (!hasOutcomeColumn()
                && said.contains(Outcome.RUNOUT)
                && filled.stream()
                        .allMatch(mark -> mark.equals("f") || ofMark(mark).isPresent())) {
            addColumn(Field.OUTCOME, marks);
            used.add(marks.column());
        }
    }

    private Optional<Outcome> ofMark(String mark) {
        return Optional.ofNullable(options.marks().getOrDefault(mark, legend.get(mark)))
                .filter(outcome -> !mark.equals(Text.BLANK))
                .or(() -> OutcomeWords.exactly(mark));
    }

    private void settleStaticAndInvalid() {
        for (int row = 0; header.has(Field.R_RATIO) && row < cycles.length; row++) {
            if (saysStatic(block.rows().get(row).cell(header.column(Field.R_RATIO)), cycles[row])) {
                settled.putIfAbsent(row, Outcome.STATIC);
                notes.outcomesFrom("the column " + header.name(header.column(Field.R_RATIO)) + " for the static tests");
            }
        }
        for (Field field : List.of(Field.VALID, Field.INVALID)) {
            for (int column : header.all(field)) {
                for (int row : ValidityColumn.invalidRows(
                        block, field, new ColumnMarks(block, column, cycles), options.marks())) {
                    settled.put(row, Outcome.INVALID);
                    notes.outcomesFrom("the column " + header.name(column) + " for the invalid tests");
                }
            }
        }
    }

    /** In the place of R, "static" is enough, and a star or "tension" is if the test lasted no more than one cycle. */
    private static boolean saysStatic(SheetCell ratio, double life) {
        if (ratio.absent() || ratio.numeric()) {
            return false;
        }
        String words = Text.words(ratio.text());
        return Vocabulary.mentions("says.static", words)
                || (!(life > 1) && (ratio.text().equals("*") || Vocabulary.is("static.ratio", words)));
    }

    private Optional<Outcome> stated(int index) {
        SpecimenRow row = block.rows().get(index);
        Set<Outcome> said = EnumSet.noneOf(Outcome.class);
        columns.forEach(column -> column.stated(index).ifPresent(said::add));
        if (!said.contains(Outcome.RUNNING)) {
            atLife(row).ifPresent(said::add);
        }
        Optional<Outcome> explicit = single(row, said, settled.get(index));
        Optional<Outcome> implied = Optional.ofNullable(row.title().outcome())
                .or(() -> columns.stream()
                        .flatMap(column -> column.ofBlank().stream())
                        .findFirst());
        if (row.title().outcome() != null) {
            notes.outcomesFrom("the titles and headings of the blocks");
        }
        Optional<Outcome> outcome = withRemarks(index, explicit, implied);
        if (outcome.isEmpty() && options.outcome() == null && options.runoutAt() == null) {
            columns.stream()
                    .filter(OutcomeColumn::namesFailures)
                    .limit(1)
                    .forEach(column -> notes.faults()
                            .add(Choices.fault(
                                    row.place(),
                                    header.heading(column.column()).text(),
                                    "is missing",
                                    column.forBlanks())));
        }
        return outcome;
    }

    /** A sign or a word beside the count, as in ">1e7". */
    private Optional<Outcome> atLife(SpecimenRow row) {
        String mark = row.life().absent() ? "" : LifeValues.mark(row.life());
        if (mark.isEmpty()) {
            return Optional.empty();
        }
        Optional<Outcome> said = ofMark(Text.mark(mark))
                .or(() -> Optional.of(Outcome.RUNOUT).filter(runout -> mark.matches("\\+|\\(?[RCS]\\)?")))
                .or(() -> Optional.of(Outcome.FAILURE).filter(failure -> mark.matches("\\(?F\\)?")));
        if (said.isEmpty()) {
            throw Choices.refusal(
                    "the life " + Text.quoted(row.life().text()) + " in " + row.place()
                            + " has a mark that is not explained",
                    choices(mark, List.of(Outcome.RUNOUT, Outcome.FAILURE, Outcome.INVALID)));
        }
        notes.outcomesFrom(Text.quoted(mark) + " at a count for " + Json.name(said.get()));
        return said;
    }

    private Optional<Outcome> single(SpecimenRow row, Set<Outcome> said, @Nullable Outcome overriding) {
        if (said.contains(Outcome.INVALID) || overriding != null) {
            return Optional.of(
                    said.contains(Outcome.INVALID) ? Outcome.INVALID : requireNonNullElse(overriding, Outcome.INVALID));
        }
        if (said.equals(Set.of(Outcome.STATIC, Outcome.FAILURE))) {
            return Optional.of(Outcome.STATIC);
        }
        if (said.size() > 1) {
            List<Choice> choices = columns.stream()
                    .map(column -> Choices.of(
                            header.name(column.column()) + " is wrong", header.option(Field.IGNORE, column.column())))
                    .toList();
            notes.faults().add(Choices.fault(row.place(), null, couldBe(said), choices));
        }
        return said.stream().findFirst();
    }

    /** A column for the outcome beats a remark, but for one that says no more than "invalid" or "static". */
    private Optional<Outcome> withRemarks(int index, Optional<Outcome> explicit, Optional<Outcome> implied) {
        SpecimenRow row = block.rows().get(index);
        Optional<Outcome> outcome = explicit.or(() -> implied);
        for (int column : remarkColumns) {
            SheetCell cell = row.cell(column);
            Set<Outcome> said = cell.absent() || cell.numeric()
                    ? Set.of()
                    : remarkMeanings.computeIfAbsent(cell.text(), this::ofRemark);
            if (said.isEmpty() || outcome.equals(Optional.of(Outcome.INVALID))) {
                continue;
            }
            Outcome first = said.iterator().next();
            if (said.size() == 1 && overrules(first, cell.text(), outcome, explicit.isPresent(), cycles[index])) {
                outcome = Optional.of(first);
                used.add(column);
                notes.outcomesFrom("the remarks under " + header.name(column));
            } else if (outcome.isEmpty() && !hasEmptyRunoutColumn()) {
                List<Outcome> order = isLong(index)
                        ? List.of(Outcome.RUNOUT, Outcome.FAILURE, Outcome.INVALID)
                        : List.of(Outcome.FAILURE, Outcome.RUNOUT, Outcome.INVALID);
                notes.faults()
                        .add(Choices.fault(
                                row.place(),
                                null,
                                "by its remark " + Text.quoted(cell.text()) + ", " + couldBe(said),
                                choices(cell.text(), order)));
                return Optional.of(first);
            } else if (outcome.filter(said::contains).isEmpty()) {
                notes.warnAt(
                        row.place() + " (" + Text.quoted(cell.text()) + ")",
                        "A remark suggests another outcome than the row has");
            }
        }
        return outcome;
    }

    private boolean overrules(Outcome said, String remark, Optional<Outcome> outcome, boolean explicit, double life) {
        boolean exact = ofMark(Text.mark(remark)).isPresent();
        if (outcome.isEmpty()) {
            return exact || said != Outcome.RUNOUT || !hasEmptyRunoutColumn();
        }
        return switch (said) {
            case INVALID -> exact || !explicit;
            case STATIC -> outcome.get() == Outcome.FAILURE && (exact || (!explicit && !(life > 1)));
            case RUNNING, RUNOUT -> exact && !explicit;
            case FAILURE -> false;
        };
    }

    private Set<Outcome> ofRemark(String remark) {
        return ofMark(Text.mark(remark)).map(Set::of).orElseGet(() -> OutcomeWords.within(remark));
    }

    /** A column for the run-outs that marks none says that there are none. */
    private boolean hasEmptyRunoutColumn() {
        return columns.stream()
                .anyMatch(column -> column.isEmpty() && header.all(Field.RUNOUT).contains(column.column()));
    }

    private boolean isLong(int row) {
        return 4 * Arrays.stream(cycles).filter(other -> other > cycles[row]).count() < cycles.length;
    }

    private static String couldBe(Set<Outcome> said) {
        return "could be " + said.stream().map(Json::name).collect(Collectors.joining(" or "));
    }

    private static List<Choice> choices(String mark, List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> Choices.of(
                        "it is " + OutcomeWords.spelled(outcome), "mark=" + Text.mark(mark) + "=" + Json.name(outcome)))
                .toList();
    }
}
