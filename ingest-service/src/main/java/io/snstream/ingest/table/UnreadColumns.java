package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.layout.ColumnSample;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.schemas.event.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Accounts for each column that no field has taken: it is harmless, or is reported, or stops the reading. */
final class UnreadColumns {

    private static final int MAX_MARKS = 3;

    /** Counts of like specimens are small: most are below this. */
    private static final int MAX_TYPICAL_COUNT = 10;

    private final TableBlock block;
    private final TableHeader header;
    private final double[] cycles;
    private final ReadingNotes notes;
    private final List<ColumnMarks> columns;
    private final Set<Integer> reported = new HashSet<>();

    UnreadColumns(TableBlock block, double[] cycles, ReadingNotes notes) {
        this.block = block;
        this.cycles = cycles;
        this.notes = notes;
        header = block.header();
        columns = header.unread().stream()
                .filter(column -> !block.holdsLivesOrCounts(column))
                .map(column -> new ColumnMarks(block, column, cycles))
                .toList();
    }

    /** Throws for a second column of stresses or lives, and for one that may count specimens. */
    void refuseRivals() {
        for (ColumnMarks marks : columns) {
            int column = marks.column();
            Heading heading = header.heading(column);
            if (marks.filled().isEmpty() || isHarmless(marks) || isCondition(heading) || numbers(column).length == 0) {
                continue;
            }
            if (mayCount(column)
                    && (heading.field().isEmpty() || heading.is(Field.CYCLES))
                    && marks.all().size() > 1) {
                throw Choices.refusal(
                        "the column " + ColumnSample.of(block, column)
                                + " holds small whole numbers, which may count specimens",
                        countChoices(marks));
            }
            if (heading.field().isEmpty() && marks.filled().size() > 1 && !marks.areFlags()) {
                refuseSecond(column, heading);
            }
        }
        refuseFrequencyAsCount();
    }

    /** In statistics programs, "Frequency" is the number of like observations. */
    private void refuseFrequencyAsCount() {
        int frequency = header.column(Field.FREQUENCY);
        if (!header.isChosen(Field.FREQUENCY)
                && header.heading(frequency).unit().isEmpty()
                && mayCount(frequency)
                && isMostlyOne(frequency)) {
            throw Choices.refusal(
                    "the column " + ColumnSample.of(block, frequency) + " may count specimens",
                    Choices.of("it is the number of specimens in each row", header.option(Field.COUNT, frequency)),
                    Choices.of("it is the test frequency in Hz", header.option(Field.FREQUENCY, frequency)));
        }
    }

    /** The columns with two or three marks, which may be outcomes in a language or a code that is not known. */
    List<ColumnMarks> possibleOutcomes(Set<Integer> used) {
        Stream<ColumnMarks> remarks = header.all(Field.NOTE).stream()
                .filter(column -> !header.isChosen(Field.NOTE))
                .map(column -> new ColumnMarks(block, column, cycles));
        return Stream.concat(columns.stream(), remarks)
                .filter(marks ->
                        hasFewMarks(marks) && !isHarmless(marks) && !isCondition(header.heading(marks.column())))
                .filter(marks -> {
                    Heading heading = header.heading(marks.column());
                    boolean described =
                            heading.field().isPresent() || Vocabulary.mentions("harmless.maybe", heading.words());
                    return !(described || used.contains(marks.column()))
                            || marks.ofLongestLives()
                                    .filter(mark -> OutcomeWords.within(marks.text(mark))
                                            .isEmpty())
                                    .isPresent();
                })
                .toList();
    }

    /** Says that a warning has named this column already. */
    void reported(int column) {
        reported.add(column);
    }

    /** Lists what was left out, warns of what may matter, and gives the headings. */
    List<String> report(Set<Integer> used) {
        List<String> headings = new ArrayList<>();
        for (int column : header.all(Field.IGNORE)) {
            notes.leftOut(header.name(column) + ", as told");
            headings.add(header.heading(column).text());
        }
        for (ColumnMarks marks : columns) {
            int column = marks.column();
            Heading heading = header.heading(column);
            if (used.contains(column)
                    || (marks.filled().isEmpty() && heading.text().isEmpty())) {
                continue;
            }
            headings.add(heading.text().isEmpty() ? header.name(column) : heading.text());
            if (marks.filled().isEmpty() || isHarmless(marks) || marks.all().size() == 1) {
                notes.leftOut(header.name(column) + (marks.filled().isEmpty() ? " (empty)" : " (harmless)"));
            } else {
                notes.leftOut(ColumnSample.of(block, column));
                warnIfItMayMatter(marks, heading);
            }
        }
        return headings;
    }

    private void warnIfItMayMatter(ColumnMarks marks, Heading heading) {
        int column = marks.column();
        String name = "The column " + ColumnSample.of(block, column) + " was not read";
        if (reported.contains(column)) {
            return;
        }
        if (heading.is(Field.SPECIMEN)) {
            notes.note(header.name(column) + " was not taken for the names; --column specimen=" + (column + 1)
                    + " would.");
        } else if (heading.mentionsLife() && Vocabulary.mentions("crack", heading.words())) {
            notes.warn(name, Choices.of("the life to a crack is the one to fit", header.option(Field.CYCLES, column)));
        } else if (isOffset(heading)
                && !header.has(Field.R_RATIO)
                && header.part().isEmpty()) {
            int own = header.column(header.quantity());
            notes.warn(
                    name + ", so all rows share one curve whatever their R ratio",
                    Choices.of(header.name(own) + " is the amplitude", header.option(Field.AMPLITUDE, own)),
                    Choices.of("it is the maximum", header.option(Field.MAXIMUM, own)));
        } else if (heading.field().isEmpty()
                && (hasFewMarks(marks)
                        || (isCondition(heading) && 2 * marks.all().size() <= cycles.length))) {
            notes.warn(
                    name + ", so its groups share one curve",
                    Choices.of("they are different series", header.option(Field.SERIES, column)),
                    isCondition(heading) || !marks.areFlags()
                            ? Choices.of("it does not matter", header.option(Field.IGNORE, column))
                            : Choices.of("it says which tests are valid", header.option(Field.VALID, column)));
        }
    }

    private void refuseSecond(int column, Heading heading) {
        boolean life =
                (heading.mentionsLife() || resemblesLives(column)) && !Vocabulary.mentions("crack", heading.words());
        Field field = life ? Field.CYCLES : header.quantity();
        boolean rival = life
                || (heading.quantity().equals(Optional.of(field)) && !isOffset(heading) && !heading.mentionsLife());
        if (rival && !header.isChosen(field)) {
            int own = header.column(field);
            List<Choice> choices = new ArrayList<>(List.of(
                    Choices.of(header.name(own) + " is the one to use", header.option(field, own)),
                    Choices.of(header.name(column) + " is the one to use", header.option(field, column))));
            if (life) {
                choices.add(Choices.of(
                        "each is the life of another specimen",
                        header.option(field, own),
                        header.option(field, column)));
            }
            throw Choices.refusal(
                    "the columns " + ColumnSample.of(block, own) + " and " + ColumnSample.of(block, column)
                            + " could each be the " + field.key(),
                    choices);
        }
    }

    /** Under a heading that is not known, numbers that are each within a decade of their row's life. */
    private boolean resemblesLives(int column) {
        List<SheetCell> cells = block.cells(column);
        return !header.heading(column).isPhysical()
                && header.heading(column).quantity().isEmpty()
                && IntStream.range(0, cycles.length)
                        .filter(row -> cells.get(row).numeric())
                        .allMatch(row -> Math.abs(Math.log10(cells.get(row).roughly() / cycles[row])) <= 1);
    }

    private List<Choice> countChoices(ColumnMarks marks) {
        int column = marks.column();
        List<Choice> choices = new ArrayList<>(List.of(
                Choices.of("it is the number of specimens in each row", header.option(Field.COUNT, column)),
                Choices.of("it names series", header.option(Field.SERIES, column)),
                Choices.of("it does not matter", header.option(Field.IGNORE, column))));
        if (Set.copyOf(marks.all()).equals(Set.of("1", "2"))
                && Stream.of(Field.OUTCOME, Field.RUNOUT, Field.FAILED).noneMatch(header::has)) {
            choices.add(0, marks.asOutcomes(marks.all(), false).get(0));
        }
        return choices;
    }

    /** Small whole numbers from 1, unless they just number the rows, the levels or the tests at each level. */
    private boolean mayCount(int column) {
        double[] values = numbers(column);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        if (values.length == 0
                || header.heading(column).isPhysical()
                || sorted[0] < 1
                || sorted[sorted.length - 1] == 1
                || sorted[sorted.length / 2] > MAX_TYPICAL_COUNT
                || Arrays.stream(values).anyMatch(value -> value != Math.rint(value))) {
            return false;
        }
        boolean allDifferent = Arrays.stream(values).distinct().count() == cycles.length && cycles.length > MAX_MARKS;
        return !allDifferent && !numbersTestsOrLevels(column);
    }

    private boolean numbersTestsOrLevels(int column) {
        List<SheetCell> stresses = block.cells(header.column(header.quantity()));
        List<SheetCell> cells = block.cells(column);
        Map<String, Integer> tests = new HashMap<>();
        Map<String, Integer> levels = new HashMap<>();
        boolean ofTests = true;
        boolean ofLevels = true;
        for (int i = 0; i < cells.size(); i++) {
            levels.putIfAbsent(stresses.get(i).text(), levels.size() + 1);
            ofTests &= cells.get(i).roughly() == tests.merge(stresses.get(i).text(), 1, Integer::sum);
            ofLevels &= cells.get(i).roughly()
                    == levels.getOrDefault(stresses.get(i).text(), 0);
        }
        return ofTests || (ofLevels && levels.size() > 2);
    }

    private boolean isMostlyOne(int column) {
        double[] values = numbers(column);
        return 3 * Arrays.stream(values).filter(value -> value == 1).count() >= values.length;
    }

    /** Empty unless every filled cell is a number. */
    private double[] numbers(int column) {
        double[] values = block.cells(column).stream()
                .filter(cell -> !cell.absent())
                .mapToDouble(SheetCell::roughly)
                .toArray();
        return Arrays.stream(values).anyMatch(Double::isNaN) ? new double[0] : values;
    }

    /** Numbers are marks only if they are codes such as 0 and 1, and words only if one of them repeats. */
    private boolean hasFewMarks(ColumnMarks marks) {
        int distinct = marks.all().size();
        if (distinct < 2 || distinct > MAX_MARKS) {
            return false;
        }
        double[] values = numbers(marks.column());
        return marks.areFlags()
                || (cycles.length > distinct
                        && Arrays.stream(values)
                                .allMatch(value -> IntStream.of(-1, 0, 1, 2).anyMatch(code -> code == value)));
    }

    private static boolean isOffset(Heading heading) {
        return heading.quantity().isPresent()
                && heading.part()
                        .filter(part -> part == Field.MINIMUM || part == Field.MEAN)
                        .isPresent();
    }

    /** Yes and no are never harmless: "Limit reached" is an outcome. */
    private boolean isHarmless(ColumnMarks marks) {
        Heading heading = header.heading(marks.column());
        if (marks.all().size() > 1 && marks.all().size() <= MAX_MARKS && marks.areFlags()) {
            return false;
        }
        return heading.field()
                        .filter(List.of(Field.AREA, Field.WIDTH, Field.THICKNESS, Field.DIAMETER)::contains)
                        .isPresent()
                || (heading.field().isEmpty()
                        && (Vocabulary.mentions("harmless", heading.words())
                                || Vocabulary.is("harmless.whole", heading.words())));
    }

    private static boolean isCondition(Heading heading) {
        return heading.field().isEmpty()
                && (Vocabulary.mentions("conditions", heading.words())
                        || heading.unit().matches("°[CF]"));
    }
}
