package io.snstream.ingest.table;

import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.layout.ColumnSample;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks for run-outs that would pass for failures, and for failures that would pass for run-outs. */
final class OutcomeChecks {

    /** A rig stops within this share beyond its run-out count. */
    private static final double OVERRUN = 0.01;

    /** A flag looks reversed if a run-out outlasts a failure in fewer of all their pairs than this share. */
    private static final double MIN_SHARE_OUTLASTING = 0.25;

    private static final double MIN_STOPPING_COUNT = 1e6;
    private static final int MIN_ROWS_FOR_REVERSAL = 3;

    private final TableBlock block;
    private final double[] cycles;
    private final Options options;
    private final ReadingNotes notes;

    OutcomeChecks(TableBlock block, double[] cycles, Options options, ReadingNotes notes) {
        this.block = block;
        this.cycles = cycles;
        this.options = options;
        this.notes = notes;
    }

    /** Rows that end at one round count, the highest in the table. */
    private record RoundTop(double count, List<Integer> rows) {}

    /**
     * Throws unless it is safe to take the rows that state no outcome as the options say.
     *
     * @param candidates the unread columns whose marks may be outcomes
     */
    void beforeAssuming(int[] silent, List<ColumnMarks> candidates, UnreadColumns unread) {
        if (silent.length == 0) {
            return;
        }
        Double runoutAt = options.runoutAt();
        boolean asFailures = options.outcome() == null || options.outcome() == Outcome.FAILURE;
        Optional<RoundTop> top = roundTop(
                Arrays.stream(silent).filter(row -> asFailures && !(runoutAt != null && cycles[row] >= runoutAt)));
        for (ColumnMarks marks : candidates) {
            String cause =
                    "column " + ColumnSample.of(block, marks.column()) + " may tell the run-outs from the failures";
            if (runoutAt != null || options.outcome() != null) {
                notes.warn("The " + cause + ", and was not read", choices(marks));
                unread.reported(marks.column());
            } else if (top.filter(round ->
                            round.rows.stream().map(marks::of).distinct().count() > 1)
                    .isEmpty()) {
                throw Choices.refusal("no outcome is stated, and the " + cause, choices(marks));
            }
        }
        top.ifPresent(this::query);
        if (asFailures) {
            warnOfLowerRoundCounts(silent, top.map(RoundTop::count).orElse(Double.POSITIVE_INFINITY));
        }
    }

    /** Some tests may have been stopped at a lower count than others, as in another series. */
    private void warnOfLowerRoundCounts(int[] silent, double top) {
        double limit = Math.min(top, requireNonNullElse(options.runoutAt(), top));
        Arrays.stream(silent)
                .mapToObj(row -> cycles[row])
                .filter(life -> life >= MIN_STOPPING_COUNT
                        && life < limit
                        && BigDecimal.valueOf(life).stripTrailingZeros().precision() == 1)
                .collect(Collectors.groupingBy(life -> life, TreeMap::new, Collectors.counting()))
                .forEach((life, specimens) -> {
                    if (specimens > 1) {
                        notes.warn(
                                specimens + " specimens end at just " + Words.grouped(life, 15)
                                        + " cycles, and were taken as failures. If they are run-outs, mark them with > before the count");
                    }
                });
    }

    void afterwards(List<Outcome> outcomes, List<OutcomeColumn> columns, int[] silent) {
        double[] runouts = lives(outcomes, Outcome.RUNOUT);
        double[] failures = lives(outcomes, Outcome.FAILURE);
        for (OutcomeColumn column : columns) {
            if (!column.tellsFailures() || !column.usesFlags()) {
                continue;
            }
            String name = block.header().name(column.column());
            if (looksReversed(runouts, failures)) {
                notes.warn(
                        "The flag " + name + " looks reversed: "
                                + (failures.length == 0
                                        ? "it makes every test a run-out"
                                        : "its run-outs are mostly shorter than its failures"),
                        column.reversed());
            } else {
                roundTop(IntStream.range(0, cycles.length)
                                .filter(row ->
                                        outcomes.get(row) == Outcome.FAILURE && Arrays.binarySearch(silent, row) < 0))
                        .filter(top -> top.rows.size() > 1)
                        .ifPresent(top -> notes.warn(
                                "By the column " + name + ", " + top.rows.size() + " specimens broke at just "
                                        + Words.grouped(top.count, 15) + " cycles, the top count",
                                Choices.of(
                                        "that column tells no outcome and they are run-outs",
                                        block.header().option(Field.IGNORE, column.column()),
                                        "runoutAt=" + Words.number(top.count, 15))));
            }
        }
    }

    /** Reading the column as outcomes comes first only if one of its marks goes with long lives. */
    private List<Choice> choices(ColumnMarks marks) {
        List<Choice> choices = new ArrayList<>(marks.asOutcomes(marks.all(), false));
        choices.removeIf(choice -> choice.options().getOrDefault("mark", List.of("")).stream()
                .allMatch(mark -> mark.endsWith("=failure")));
        boolean related = marks.lifeRank(marks.longestLivedFirst(marks.all()).get(0)) > ColumnMarks.LONG_LIVED;
        Field own = block.header().all(Field.NOTE).contains(marks.column()) ? Field.NOTE : Field.IGNORE;
        choices.add(
                related ? choices.size() : 0,
                Choices.of("it does not matter", block.header().option(own, marks.column())));
        if (own == Field.IGNORE) {
            choices.add(Choices.of("it names series", block.header().option(Field.SERIES, marks.column())));
        }
        return choices;
    }

    /** Only a run-out count above the top one says that they broke there, and even that is warned of. */
    private void query(RoundTop top) {
        String count = Words.grouped(top.count, 15);
        Choice runouts = Choices.of(
                top.rows.size() > 1 ? "they are run-outs" : "it is a run-out",
                "runoutAt=" + Words.number(top.count, 15));
        if (top.rows.size() == 1) {
            notes.warn(
                    "The top count, " + count + " in "
                            + block.rows().get(top.rows.get(0)).place() + ", is round and was taken as a failure",
                    runouts);
        } else if (options.runoutAt() != null) {
            notes.warn(
                    top.rows.size() + " specimens end at " + count
                            + " cycles, the top count, and were taken as failures",
                    runouts);
        } else {
            double above = Math.floor(top.rows.stream()
                            .mapToDouble(row -> cycles[row])
                            .max()
                            .orElseThrow())
                    + 1;
            throw Choices.refusal(
                    top.rows.size() + " specimens end at " + count
                            + " cycles, the top count, and nothing in the table says whether they broke",
                    runouts,
                    Choices.of("they broke there", "runoutAt=" + Words.number(above, 15)));
        }
    }

    /** Those of the rows at the table's top count, if that has one digit, or two and several rows are exactly at it. */
    private Optional<RoundTop> roundTop(IntStream among) {
        int[] rows = among.toArray();
        double top = Arrays.stream(cycles).filter(Double::isFinite).max().orElse(0);
        for (int digits = 2; digits > 0 && top > 0; digits--) {
            double round = BigDecimal.valueOf(top)
                    .round(new MathContext(digits, RoundingMode.FLOOR))
                    .doubleValue();
            double reach = round * (digits == 1 ? 1 + OVERRUN : 1);
            int[] there = Arrays.stream(rows)
                    .filter(row -> cycles[row] >= round && cycles[row] <= reach)
                    .toArray();
            if (there.length >= digits) {
                return Optional.of(
                        new RoundTop(round, Arrays.stream(there).boxed().toList()));
            }
        }
        return Optional.empty();
    }

    private double[] lives(List<Outcome> outcomes, Outcome wanted) {
        return IntStream.range(0, cycles.length)
                .filter(row -> outcomes.get(row) == wanted && Double.isFinite(cycles[row]))
                .mapToDouble(row -> cycles[row])
                .sorted()
                .toArray();
    }

    /** Both are sorted. */
    private static boolean looksReversed(double[] runouts, double[] failures) {
        if (runouts.length < MIN_ROWS_FOR_REVERSAL || runouts[runouts.length - 1] <= runouts[0] * (1 + OVERRUN)) {
            return false;
        }
        long outlasting = 0;
        int shorter = 0;
        for (double runout : runouts) {
            while (shorter < failures.length && failures[shorter] <= runout) {
                shorter++;
            }
            outlasting += shorter;
        }
        return outlasting <= MIN_SHARE_OUTLASTING * runouts.length * failures.length;
    }
}
