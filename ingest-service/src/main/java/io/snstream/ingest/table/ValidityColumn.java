package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.layout.ColumnSample;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A column such as "Valid?" or "Exclude". */
final class ValidityColumn {

    private ValidityColumn() {}

    /** The rows that it marks as not valid. Throws where that is not clear. */
    static Set<Integer> invalidRows(TableBlock block, Field field, ColumnMarks marks, Map<String, Outcome> given) {
        List<String> invalid = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (String mark : marks.filled()) {
            isValid(field, mark)
                    .ifPresentOrElse(
                            valid -> invalid.addAll(valid ? List.of() : List.of(mark)), () -> unknown.add(mark));
        }
        // Beside "yes" alone, a blank may be a no or an oversight.
        if (field == Field.VALID
                && invalid.isEmpty()
                && marks.all().contains(Text.BLANK)
                && !marks.filled().isEmpty()) {
            unknown.add(Text.BLANK);
        }
        List<String> named = marks.all().stream()
                .filter(mark -> given.get(mark) == Outcome.INVALID)
                .toList();
        if (!unknown.isEmpty() && named.isEmpty()) {
            throw Choices.refusal(
                    "the column " + ColumnSample.of(block, marks.column())
                            + " seems to say which tests are valid, and its marks are not clear",
                    choices(block, marks, unknown));
        }
        invalid.addAll(named);
        return rows(block, marks, invalid).boxed().collect(Collectors.toSet());
    }

    private static Optional<Boolean> isValid(Field field, String mark) {
        String words = Text.words(mark);
        if (words.matches("nok|n ?i o|ng|not ok")
                || Vocabulary.is(Field.INVALID.key(), words)
                || OutcomeWords.within(mark).contains(Outcome.INVALID)) {
            return Optional.of(false);
        }
        if (words.equals("i o") || Vocabulary.is(Field.VALID.key(), words)) {
            return Optional.of(true);
        }
        return OutcomeWords.flag(mark).map(set -> set == (field == Field.VALID));
    }

    /** The rarest mark is the likeliest to mean invalid. */
    private static List<Choice> choices(TableBlock block, ColumnMarks marks, List<String> unknown) {
        TableHeader header = block.header();
        List<Choice> choices = unknown.stream()
                .limit(20)
                .sorted(Comparator.comparingLong(
                        mark -> rows(block, marks, List.of(mark)).count()))
                .limit(3)
                .map(mark -> Choices.of(marks.shown(mark) + " is an invalid test", marks.option(mark, Outcome.INVALID)))
                .collect(Collectors.toCollection(ArrayList::new));
        choices.add(Choices.of("all are valid", header.option(Field.IGNORE, marks.column())));
        return choices;
    }

    private static IntStream rows(TableBlock block, ColumnMarks marks, List<String> wanted) {
        Set<String> set = Set.copyOf(wanted);
        return IntStream.range(0, block.rows().size()).filter(row -> set.contains(marks.of(row)));
    }
}
