package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distinct marks of a column, and how each goes with the lives. That orders the choices, and never makes one. */
final class ColumnMarks {

    /** A mark goes with long lives if its {@link #lifeRank} is above this. */
    static final double LONG_LIVED = 0.6;

    private final TableHeader header;
    private final int column;
    private final double[] cycles;
    private final double[] sortedCycles;
    private final List<String> byRow;
    private final Map<String, String> texts = new LinkedHashMap<>();

    ColumnMarks(TableBlock block, int column, double[] cycles) {
        header = block.header();
        this.column = column;
        this.cycles = cycles;
        sortedCycles = Arrays.stream(cycles).filter(Double::isFinite).sorted().toArray();
        Map<String, String> known = new LinkedHashMap<>();
        List<SheetCell> cells = block.cells(column);
        byRow = cells.stream()
                .map(cell -> cell.absent() ? Text.BLANK : known.computeIfAbsent(cell.text(), Text::mark))
                .toList();
        for (int i = 0; i < cells.size(); i++) {
            texts.putIfAbsent(
                    byRow.get(i), cells.get(i).absent() ? "" : cells.get(i).text());
        }
    }

    int column() {
        return column;
    }

    /** In their order in the table, with {@link Text#BLANK} if a cell is empty. */
    List<String> all() {
        return List.copyOf(texts.keySet());
    }

    List<String> filled() {
        return texts.keySet().stream().filter(mark -> !mark.equals(Text.BLANK)).toList();
    }

    String of(int row) {
        return byRow.get(row);
    }

    /** As it was first written. */
    String text(String mark) {
        return texts.getOrDefault(mark, mark);
    }

    /** For messages. */
    String shown(String mark) {
        return mark.equals(Text.BLANK) ? "a blank" : Text.quoted(text(mark));
    }

    /** The option that gives a mark its meaning. */
    String option(String mark, Outcome outcome) {
        String written = Text.oneLine(text(mark));
        return "mark=" + (!written.isEmpty() && written.length() <= mark.length() ? written : mark) + "="
                + Json.name(outcome);
    }

    boolean areFlags() {
        return !filled().isEmpty()
                && filled().stream().allMatch(mark -> OutcomeWords.flag(mark).isPresent());
    }

    /** The mean share of the table's lives that a row with this mark outlasts: ½ if the mark has nothing to do with life. */
    double lifeRank(String mark) {
        return rows(mark).mapToDouble(this::rank).average().orElse(0);
    }

    List<String> longestLivedFirst(List<String> marks) {
        return marks.stream()
                .sorted(Comparator.comparingDouble(mark -> -lifeRank(mark)))
                .toList();
    }

    /** The mark of the longest life, if it marks only rows of the longer half, as that of the run-outs would. */
    Optional<String> ofLongestLives() {
        return IntStream.range(0, cycles.length)
                .filter(i -> cycles[i] == sortedCycles[sortedCycles.length - 1])
                .limit(sortedCycles.length == 0 ? 0 : 1)
                .mapToObj(byRow::get)
                .filter(mark -> rows(mark).allMatch(i -> rank(i) > 0.5))
                .findFirst();
    }

    /** The ways to read the column as outcomes, with the likeliest mark of a run-out first. */
    List<Choice> asOutcomes(List<String> unknown, boolean runoutsKnown) {
        List<Choice> choices = new ArrayList<>();
        if (areFlags() && unknown.containsAll(filled())) {
            String yes = filled().stream()
                    .filter(mark -> OutcomeWords.flag(mark).orElse(false))
                    .findFirst()
                    .orElse("yes");
            String no =
                    all().stream().filter(mark -> !mark.equals(yes)).findFirst().orElse(yes);
            choices.add(Choices.of(shown(yes) + " is a failure", header.option(Field.FAILED, column)));
            choices.add(
                    no.equals(yes) || (texts.containsKey(yes) && lifeRank(yes) < lifeRank(no)) ? 1 : 0,
                    Choices.of(shown(yes) + " is a run-out", header.option(Field.RUNOUT, column)));
            return choices;
        }
        List<String> ordered = longestLivedFirst(unknown);
        for (String runout : ordered.subList(0, Math.min(3, ordered.size()))) {
            choices.add(meaning(ordered, runout, Outcome.RUNOUT));
        }
        boolean likelyFailures = lifeRank(ordered.get(0)) <= (runoutsKnown ? LONG_LIVED : 0.5);
        choices.add(likelyFailures ? 0 : choices.size(), meaning(ordered, ordered.get(0), Outcome.FAILURE));
        if (ordered.size() == 1) {
            choices.add(meaning(ordered, ordered.get(0), Outcome.INVALID));
        }
        return choices;
    }

    /** One mark has this outcome, and the other unknown ones are failures. */
    private Choice meaning(List<String> unknown, String mark, Outcome outcome) {
        List<String> options = new ArrayList<>();
        if (Stream.of(Field.OUTCOME, Field.RUNOUT, Field.FAILED)
                .noneMatch(field -> header.all(field).contains(column))) {
            options.add(header.option(Field.OUTCOME, column));
        }
        options.add(option(mark, outcome));
        List<String> others =
                unknown.stream().filter(other -> !other.equals(mark)).toList();
        if (others.size() > 2) {
            options.add("mark=other=failure");
        } else {
            others.forEach(other -> options.add(option(other, Outcome.FAILURE)));
        }
        String rest = others.isEmpty()
                ? ""
                : others.size() == 1 ? " and " + shown(others.get(0)) + " a failure" : " and the others are failures";
        return Choices.of(shown(mark) + " is " + OutcomeWords.spelled(outcome) + rest, options);
    }

    private IntStream rows(String mark) {
        return IntStream.range(0, cycles.length).filter(i -> byRow.get(i).equals(mark) && Double.isFinite(cycles[i]));
    }

    /** Ties share their mean rank. */
    private double rank(int row) {
        return (countBelow(cycles[row]) + countBelow(Math.nextUp(cycles[row]))) / 2.0 / sortedCycles.length;
    }

    private int countBelow(double life) {
        int low = 0;
        int high = sortedCycles.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sortedCycles[middle] < life) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
