package io.snstream.ingest.table;

import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Text;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how each test ended: from a column for it, a sign before the count, a remark, or the sender's options. */
final class Outcomes {

    private static final Pattern LEGEND = Pattern.compile("([01])\\s*[=:]\\s*([^,;=:01)\\]]+)");

    /** A rig stops within this share beyond its run-out count. */
    private static final double OVERRUN = 0.01;

    private final Layout layout;
    private final List<Sheet.Row> rows;
    private final Options options;
    private final Remarks remarks;
    private final List<Flagged> flagged = new ArrayList<>();
    private final List<Integer> texts;

    Outcomes(Layout layout, List<Sheet.Row> rows, Options options, Remarks remarks) {
        this.layout = layout;
        this.rows = rows;
        this.options = options;
        this.remarks = remarks;
        for (Field field : List.of(Field.OUTCOME, Field.RUNOUT, Field.FAILED)) {
            layout.all(field).stream()
                    .filter(column ->
                            rows.stream().anyMatch(row -> !row.cell(column).blank()))
                    .forEach(column -> flagged.add(new Flagged(field, column)));
        }
        texts = Stream.concat(
                        layout.all(Field.NOTE).stream(),
                        layout.unread().stream().filter(column -> flagged.isEmpty()))
                .toList();
    }

    static boolean saysStatic(Sheet.Row row) {
        return row.cells().stream()
                .anyMatch(cell -> OutcomeWords.exactly(Text.words(cell.text())).equals(Optional.of(Outcome.STATIC)));
    }

    /** For each row, given its cycles. */
    List<Outcome> of(double[] cycles) {
        List<Optional<Outcome>> stated = rows.stream().map(this::stated).toList();
        remarks.faults().throwIfAny();
        int[] silent = IntStream.range(0, rows.size())
                .filter(i -> stated.get(i).isEmpty())
                .toArray();
        Double runoutAt = options.runoutAt();
        Outcome usual = requireNonNullElse(options.outcome(), Outcome.FAILURE);
        if (silent.length > 0) {
            if (runoutAt == null && options.outcome() == null) {
                refuseUnexplainedFlags();
                refuseRoundTop(cycles, silent);
            }
            remarks.notes()
                    .add("In " + Words.count(silent.length, "row") + " that state no outcome it was taken as "
                            + Json.name(usual)
                            + (runoutAt == null
                                    ? "."
                                    : ", and as runout from " + Words.grouped(runoutAt, 15) + " cycles."));
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> stated.get(i).orElse(runoutAt != null && cycles[i] >= runoutAt ? Outcome.RUNOUT : usual))
                .toList();
    }

    private Optional<Outcome> stated(Sheet.Row row) {
        Set<Outcome> said = EnumSet.noneOf(Outcome.class);
        flagged.forEach(column -> column.of(row).ifPresent(said::add));
        if (Numbers.saysMore(row.cell(layout.column(Field.CYCLES))) && !said.contains(Outcome.RUNNING)) {
            said.add(Outcome.RUNOUT);
        }
        boolean explicit = !said.isEmpty();
        for (int column : texts) {
            String words = row.cell(column).numeric()
                    ? ""
                    : Text.words(row.cell(column).text());
            // Beside a stated outcome, a remark counts only if it says nothing else.
            said.addAll(
                    explicit
                            ? OutcomeWords.exactly(words).filter(one -> words.length() > 1).stream()
                                    .toList()
                            : OutcomeWords.within(words));
        }
        if (said.contains(Outcome.INVALID)
                || (said.contains(Outcome.STATIC)
                        && Set.of(Outcome.STATIC, Outcome.FAILURE).containsAll(said))) {
            return Optional.of(said.contains(Outcome.INVALID) ? Outcome.INVALID : Outcome.STATIC);
        }
        if (said.size() > 1) {
            remarks.faults()
                    .add(
                            row.place(),
                            null,
                            "could be " + said.stream().map(Json::name).collect(Collectors.joining(" or "))
                                    + "; say which in a column headed outcome, and nothing else in the others");
        }
        return said.stream()
                .findFirst()
                .or(() -> flagged.stream()
                        .flatMap(column -> column.ofBlank(row).stream())
                        .findFirst());
    }

    private void refuseUnexplainedFlags() {
        for (int column : flagged.isEmpty() ? layout.unread() : List.<Integer>of()) {
            Set<String> values =
                    rows.stream().map(row -> row.cell(column).text()).collect(Collectors.toSet());
            if (values.size() == 2
                    && values.stream()
                            .allMatch(value -> value.isEmpty()
                                    || value.equals("*")
                                    || OutcomeWords.flag(Text.words(value)).isPresent())) {
                throw unexplained(column, "; or, if it tells no outcome, --outcome failure");
            }
        }
    }

    private BadInputException unexplained(int column, String more) {
        return new BadInputException(
                null,
                "the column \"" + layout.headings().get(column).text()
                        + "\" holds flags, and its heading does not say what they mean; pass --column runout="
                        + (column + 1)
                        + " if 1 or yes is a run-out, or --column failed=" + (column + 1) + " if it is a failure"
                        + more);
    }

    private void refuseRoundTop(double[] cycles, int[] silent) {
        double top = Arrays.stream(cycles).filter(Double::isFinite).max().orElse(0);
        for (int digits = 2; digits > 0 && top > 0; digits--) {
            double round = BigDecimal.valueOf(top)
                    .round(new MathContext(digits, RoundingMode.FLOOR))
                    .doubleValue();
            double reach = round * (digits == 1 ? 1 + OVERRUN : 1);
            List<Sheet.Row> there = Arrays.stream(silent)
                    .filter(i -> cycles[i] >= round && cycles[i] <= reach)
                    .mapToObj(rows::get)
                    .toList();
            if (there.size() > 1) {
                throw new BadInputException(
                        null,
                        there.size() + " specimens end at " + Words.grouped(round, 15)
                                + " cycles, the top count, and nothing says whether they broke; pass --runout-at "
                                + Words.number(round, 15) + " if they are run-outs, or --outcome failure if not");
            }
            if (digits == 1) {
                remarks.warnOf(
                        there,
                        "The top count is round. If this is a run-out, pass --runout-at " + Words.number(round, 15));
            }
        }
    }

    /** A column that tells the outcome. */
    private final class Flagged {
        private final int column;
        private final Heading heading;

        /** What 1 or yes means, if the heading says. */
        private final @Nullable Outcome yes;

        private final Set<Outcome> seen = EnumSet.noneOf(Outcome.class);

        Flagged(Field field, int column) {
            this.column = column;
            heading = layout.headings().get(column);
            boolean chosen = options.columns().containsKey(field.key());
            Outcome named = field == Field.OUTCOME ? null : field == Field.RUNOUT ? Outcome.RUNOUT : Outcome.FAILURE;
            yes = chosen && named != null ? named : legend().orElse(named);
            rows.forEach(row -> read(row.cell(column)).ifPresent(seen::add));
        }

        private Optional<Outcome> legend() {
            return LEGEND.matcher(heading.text() + " " + heading.unit())
                    .results()
                    .flatMap(entry -> OutcomeWords.exactly(Text.words(entry.group(2)))
                            .map(said -> entry.group(1).equals("1") ? said : opposite(said))
                            .stream())
                    .findFirst();
        }

        private Optional<Outcome> read(Sheet.Cell cell) {
            String words =
                    cell.text().equals("*") ? "x" : cell.text().startsWith("-") ? cell.text() : Text.words(cell.text());
            Outcome meant = yes;
            if (meant != null && OutcomeWords.flag(words).isPresent()) {
                return OutcomeWords.flag(words).map(set -> set ? meant : opposite(meant));
            }
            Set<Outcome> within = OutcomeWords.within(words);
            return OutcomeWords.exactly(words)
                    .or(() -> within.stream().filter(only -> within.size() == 1).findFirst());
        }

        Optional<Outcome> of(Sheet.Row row) {
            Sheet.Cell cell = row.cell(column);
            Optional<Outcome> outcome = read(cell);
            if (outcome.isEmpty() && !cell.blank()) {
                if (OutcomeWords.flag(Text.words(cell.text())).isPresent() && yes == null) {
                    throw unexplained(column, "");
                }
                remarks.faults()
                        .add(
                                row.place(),
                                heading.text(),
                                "must be an outcome, such as failure, runout, running, static or invalid, but is "
                                        + Words.names(List.of(cell.text()
                                                .substring(
                                                        0, Math.min(cell.text().length(), 60)))));
            }
            return outcome;
        }

        /** Where a column marks only the run-outs, or only the failures with a flag, a blank is the other. */
        Optional<Outcome> ofBlank(Sheet.Row row) {
            if (yes != null && seen.equals(Set.of(yes))) {
                return Optional.of(opposite(yes));
            }
            if (seen.contains(Outcome.FAILURE)
                    && row.cell(column).blank()
                    && options.outcome() == null
                    && options.runoutAt() == null) {
                remarks.faults().add(row.place(), heading.text(), "is missing");
            }
            return Optional.empty();
        }
    }

    private static Outcome opposite(Outcome outcome) {
        return outcome == Outcome.FAILURE ? Outcome.RUNOUT : Outcome.FAILURE;
    }
}
