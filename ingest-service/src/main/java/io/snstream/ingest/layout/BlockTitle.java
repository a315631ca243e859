package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the title of a block says of its rows: "Polished", "R = 0.1" or "Run-outs".
 *
 * @param series empty if it names none
 * @param ratio NaN if it gives none
 */
public record BlockTitle(
        String series, double ratio, @Nullable Outcome outcome) {

    static final BlockTitle NONE = new BlockTitle("", Double.NaN, null);

    private static final Pattern RATIO = Pattern.compile(
            "(?i)[(\\[]?(?:(?:stress|load) ratio,? ?(?:R\\b)?|\\bR(?:[- ]?(?:ratio|value))?)(?: ?[=:] ?| )([+−–-]? ?\\d+(?:[.,]\\d+)?)[)\\]]?");

    static BlockTitle of(List<String> lines) {
        BlockTitle title = NONE;
        for (String line : lines) {
            title = title.and(of(line));
        }
        return title;
    }

    static BlockTitle of(String line) {
        String text = Text.oneLine(Text.plainSymbols(line)).replaceFirst("^#+ ?", "");
        Matcher ratio = RATIO.matcher(text);
        double value =
                ratio.find() ? SheetCell.of(ratio.group(1).replace(" ", "")).roughly() : Double.NaN;
        String rest = ratio.replaceFirst("").replaceAll("^[ ,;:=-]+|[ ,;:=-]+$", "");
        String words = Vocabulary.without(
                Field.SPECIMEN.key(), Text.words(rest).replaceAll("\\b(specimens|tests?|results|data)\\b", ""));
        Optional<Outcome> outcome = OutcomeWords.exactly(words)
                .or(() -> OutcomeWords.exactly(words.replaceFirst("s$", "").replace("bruche", "bruch")));
        return new BlockTitle(outcome.isPresent() ? "" : withoutLabel(rest), value, outcome.orElse(null));
    }

    /** Whether the text is a word such as "Series", "Material" or "R", before a value. */
    static boolean isLabel(String text) {
        Heading heading = Heading.of(text, "");
        return heading.is(Field.SERIES) || heading.is(Field.MATERIAL) || heading.is(Field.R_RATIO);
    }

    /** Whether it says more than a stray remark would. */
    static boolean isExplicit(String line) {
        BlockTitle title = of(line);
        return title.outcome != null
                || !Double.isNaN(title.ratio)
                || Vocabulary.mentions(Field.SERIES.key(), Text.words(line))
                || Vocabulary.mentions(Field.MATERIAL.key(), Text.words(line));
    }

    BlockTitle withOutcome(Outcome other) {
        return new BlockTitle(series, ratio, other);
    }

    BlockTitle withSeries(String other) {
        return new BlockTitle(other, ratio, outcome);
    }

    BlockTitle and(BlockTitle other) {
        List<String> names = new ArrayList<>(List.of(series, other.series));
        names.removeIf(String::isEmpty);
        return new BlockTitle(
                String.join(", ", names),
                Double.isNaN(other.ratio) ? ratio : other.ratio,
                other.outcome == null ? outcome : other.outcome);
    }

    private static String withoutLabel(String text) {
        int colon = text.indexOf(':');
        return colon > 0 && isLabel(text.substring(0, colon))
                ? text.substring(colon + 1).strip()
                : text;
    }
}
