package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.layout.ColumnSample;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Text;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column that tells the outcome. A mark's meaning comes from the heading and from the column's other marks together. */
final class OutcomeColumn {

    /** In --mark, every mark that has no other meaning. */
    private static final String OTHER = "other";

    /** Initials that are clear as a pair: that of a failure, and those of a run-out. */
    private static final Map<String, Set<String>> INITIALS = Map.of(
            "f", Set.of("c", "s", "nf", "u"),
            "r", Set.of("nr"),
            "b", Set.of("d", "dl", "nb", "ro", "kb"));

    private final TableBlock block;
    private final TableHeader header;
    private final ColumnMarks marks;
    private final Map<String, Outcome> meanings = new LinkedHashMap<>();

    /** What 1 or yes means, if the heading or a legend says. */
    private final @Nullable Outcome yes;

    /** {@code given} is --mark, and {@code captionLegend} what the titles and footnotes explain. */
    OutcomeColumn(
            TableBlock block,
            Field field,
            ColumnMarks marks,
            Map<String, Outcome> given,
            Map<String, Outcome> captionLegend) {
        this.block = block;
        this.marks = marks;
        header = block.header();
        Outcome named = field == Field.RUNOUT ? Outcome.RUNOUT : field == Field.FAILED ? Outcome.FAILURE : null;
        Map<String, Outcome> legend = new HashMap<>(named == null ? captionLegend : Map.of());
        if (named == null || !header.isChosen(field)) {
            legend.putAll(OutcomeWords.legend(header.heading(marks.column()).text()));
            legend.putAll(OutcomeWords.legend(header.heading(marks.column()).unit()));
        }
        yes = meaningOfYes(legend).orElse(named);
        for (String mark : marks.filled()) {
            Optional.ofNullable(given.getOrDefault(mark, legend.get(mark)))
                    .or(() -> meaning(mark))
                    .or(() -> Optional.ofNullable(captionLegend.getOrDefault(mark, given.get(OTHER))))
                    .ifPresent(outcome -> meanings.put(mark, outcome));
        }
        Outcome blank = given.getOrDefault(Text.BLANK, given.get(OTHER));
        if (blank != null
                && marks.all().contains(Text.BLANK)
                && !(blank == Outcome.INVALID && header.has(Field.VALID))) {
            meanings.put(Text.BLANK, blank);
        }
    }

    int column() {
        return marks.column();
    }

    boolean isEmpty() {
        return marks.filled().isEmpty();
    }

    /** Whether it tells failures from run-outs, and not just which tests were static or invalid. */
    boolean tellsFailures() {
        return meanings.containsValue(Outcome.FAILURE) || meanings.containsValue(Outcome.RUNOUT);
    }

    /** Whether its marks are yes and no or the like, which are easily the wrong way round. */
    boolean usesFlags() {
        return meanings.keySet().stream()
                .noneMatch(mark -> OutcomeWords.exactly(mark).isPresent());
    }

    Optional<Outcome> stated(int row) {
        return Optional.ofNullable(meanings.get(marks.of(row)));
    }

    /** Where a column marks only the run-outs, or only the failures, and its heading says which, a blank is the other. */
    Optional<Outcome> ofBlank() {
        return Optional.ofNullable(yes)
                .filter(marked ->
                        meanings.containsValue(marked) && !meanings.containsValue(OutcomeWords.opposite(marked)))
                .map(OutcomeWords::opposite);
    }

    boolean namesFailures() {
        return meanings.containsValue(Outcome.FAILURE);
    }

    /** Throws if a mark has no meaning, in a row for which that matters. */
    void requireKnownMarks(Set<Integer> settledRows) {
        List<String> unknown = IntStream.range(0, block.rows().size())
                .filter(row -> !settledRows.contains(row))
                .mapToObj(marks::of)
                .distinct()
                .filter(mark -> !meanings.containsKey(mark))
                .collect(Collectors.toCollection(ArrayList::new));
        String first = unknown.stream()
                .filter(mark -> !mark.equals(Text.BLANK))
                .findFirst()
                .orElse(null);
        if (first == null) {
            return;
        }
        if (tellsFailures()) {
            unknown.remove(Text.BLANK);
        }
        List<Choice> choices = new ArrayList<>(marks.asOutcomes(unknown, meanings.containsValue(Outcome.RUNOUT)));
        choices.add(Choices.of("the column tells no outcome", header.option(Field.IGNORE, column())));
        String sample = ColumnSample.of(block, column());
        throw Choices.refusal(
                marks.areFlags() && meanings.isEmpty()
                        ? "the column " + sample + " holds flags, and its heading does not say what they mean"
                        : "each mark in the column " + sample + " must be an outcome, and " + marks.shown(first)
                                + " in " + firstPlace(first) + " is not known as one",
                choices);
    }

    /** The choices for a blank that the column does not explain. */
    List<Choice> forBlanks() {
        return marks.asOutcomes(List.of(Text.BLANK), meanings.containsValue(Outcome.RUNOUT));
    }

    /** The choice that swaps its failures and run-outs. */
    Choice reversed() {
        if (marks.areFlags() && yes != null) {
            Outcome other = OutcomeWords.opposite(yes);
            return Choices.of(
                    "yes, true or 1 is " + OutcomeWords.spelled(other),
                    header.option(other == Outcome.RUNOUT ? Field.RUNOUT : Field.FAILED, column()));
        }
        return Choices.of(
                "they are the other way round",
                meanings.entrySet().stream()
                        .filter(entry -> entry.getValue() == Outcome.FAILURE || entry.getValue() == Outcome.RUNOUT)
                        .map(entry -> marks.option(entry.getKey(), OutcomeWords.opposite(entry.getValue())))
                        .toList());
    }

    /** As in {@code "Censor" (F = failure, C = runout)}. */
    String description() {
        List<String> entries = new ArrayList<>();
        meanings.forEach((mark, outcome) -> {
            if (!mark.equals(Json.name(outcome)) && entries.size() < 6) {
                entries.add((mark.equals(Text.BLANK) ? mark : Text.start(Text.oneLine(marks.text(mark)), 30)) + " = "
                        + Json.name(outcome));
            }
        });
        if (marks.all().contains(Text.BLANK) && !meanings.containsKey(Text.BLANK)) {
            ofBlank().ifPresent(outcome -> entries.add(Text.BLANK + " = " + Json.name(outcome)));
        }
        return header.name(column()) + (entries.isEmpty() ? "" : " (" + String.join(", ", entries) + ")");
    }

    private String firstPlace(String mark) {
        return IntStream.range(0, block.rows().size())
                .filter(row -> marks.of(row).equals(mark))
                .mapToObj(row -> block.rows().get(row).place())
                .findFirst()
                .orElse("");
    }

    private static Optional<Outcome> meaningOfYes(Map<String, Outcome> legend) {
        return legend.entrySet().stream()
                .filter(entry -> !entry.getKey().equals("f"))
                .filter(entry -> entry.getValue() == Outcome.FAILURE || entry.getValue() == Outcome.RUNOUT)
                .flatMap(entry -> OutcomeWords.flag(entry.getKey())
                        .map(set -> set ? entry.getValue() : OutcomeWords.opposite(entry.getValue()))
                        .stream())
                .findFirst();
    }

    private Optional<Outcome> meaning(String mark) {
        Optional<Outcome> said = OutcomeWords.exactly(mark).or(() -> ofInitial(Text.words(mark)));
        if (said.isPresent()) {
            return said;
        }
        Outcome marked = yes;
        Optional<Boolean> flag = flag(mark);
        if (flag.isPresent()) {
            return marked == null ? Optional.empty() : Optional.of(flag.get() ? marked : OutcomeWords.opposite(marked));
        }
        Set<Outcome> within = OutcomeWords.within(marks.text(mark));
        return within.stream().filter(only -> within.size() == 1).findFirst();
    }

    /** S, O and V are yes beside N or F, as for sí, oui and vrai. A cross is no tick beside a circle. */
    private Optional<Boolean> flag(String mark) {
        if ((mark.matches("[so]") && has("n")) || (mark.matches("[vw]") && has("f"))) {
            return Optional.of(true);
        }
        return mark.matches("[x×]") && (has("o") || has("○") || has("✓")) ? Optional.empty() : OutcomeWords.flag(mark);
    }

    private Optional<Outcome> ofInitial(String initial) {
        if (initial.equals("f")) {
            // F is false only beside the initial of true.
            return Optional.of(Outcome.FAILURE).filter(failure -> !has("t") && !has("v") && !has("w") && !has("true"));
        }
        for (Map.Entry<String, Set<String>> pair : INITIALS.entrySet()) {
            if (initial.equals(pair.getKey()) && pair.getValue().stream().anyMatch(this::has)) {
                return Optional.of(Outcome.FAILURE);
            }
            if (pair.getValue().contains(initial) && has(pair.getKey())) {
                return Optional.of(Outcome.RUNOUT);
            }
        }
        return Optional.of(Outcome.RUNOUT).filter(runout -> isRunoutInitial(initial));
    }

    /** R is "right-censored" or "run-out", unless the heading is "Rupture" or the like and R is its only mark. */
    private boolean isRunoutInitial(String initial) {
        boolean alone = marks.filled().size() == 1;
        if (initial.equals("r")) {
            return !(alone && yes == Outcome.FAILURE);
        }
        boolean censoring =
                yes == Outcome.RUNOUT || header.heading(column()).words().startsWith("cens");
        boolean besideFailure = marks.filled().stream()
                .anyMatch(mark -> OutcomeWords.exactly(mark).equals(Optional.of(Outcome.FAILURE)));
        return initial.matches("[cs]") && (besideFailure || (alone && censoring));
    }

    private boolean has(String mark) {
        return marks.filled().contains(mark);
    }
}
