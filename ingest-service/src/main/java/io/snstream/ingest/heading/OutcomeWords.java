package io.snstream.ingest.heading;

import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Outcome;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How labs write that a test ended. */
public final class OutcomeWords {

    /** In this order, since "no failure" holds "failure". */
    private static final List<Outcome> ORDER =
            List.of(Outcome.INVALID, Outcome.RUNOUT, Outcome.RUNNING, Outcome.STATIC, Outcome.FAILURE);

    private static final Set<String> RUNOUT_ABBREVIATIONS = Set.of("ro", "r o", "dl", "dnf");
    private static final Pattern RUNOUT_SIGN = Pattern.compile("[-–—=]*>+=?|[≥→⇒↗➔➝⟶]");

    /** As in "1 = run-out", "C: censored" and "* did not fail". */
    private static final Pattern LEGEND_ENTRY = Pattern.compile(
            "(?:(?<![^\\s,;(\\[/])([^\\s,;=:(\\[/]{1,5})\\s*[=:]|(?<![\\w*])([*†‡]+)\\)?)\\s*([^,;=:)\\]/\\d*]+?)(?=$|[,;)\\]/\\d*]|\\s+\\S{1,5}\\s*[=:])");

    private OutcomeWords() {}

    /** The outcome that is all that a cell says, in words, an abbreviation or an arrow. Single letters are not enough. */
    public static Optional<Outcome> exactly(String text) {
        String words = Text.words(text);
        if (words.isEmpty()) {
            return Optional.of(Outcome.RUNOUT)
                    .filter(runout ->
                            RUNOUT_SIGN.matcher(Text.plainSymbols(text)).matches());
        }
        return ORDER.stream()
                .filter(outcome -> Json.name(outcome).equals(words))
                .findFirst()
                .or(() -> ORDER.stream()
                        .filter(outcome -> Vocabulary.is(key(outcome), words))
                        .findFirst())
                .or(() -> Optional.of(Outcome.RUNOUT).filter(runout -> RUNOUT_ABBREVIATIONS.contains(words)));
    }

    /** Yes or no, in any of their spellings. */
    public static Optional<Boolean> flag(String text) {
        String plain = Text.plainSymbols(text);
        if (plain.matches("[*+✓✔☑√]")) {
            return Optional.of(true);
        }
        if (plain.matches("[✗✘☐]")) {
            return Optional.of(false);
        }
        String words = plain.startsWith("-") ? plain : Text.words(plain);
        return Vocabulary.is("yes", words)
                ? Optional.of(true)
                : Optional.of(false).filter(no -> Vocabulary.is("no", words));
    }

    /** The outcomes that a remark could mean: none, one, or several where it is in doubt. */
    public static Set<Outcome> within(String text) {
        Set<Outcome> found = EnumSet.noneOf(Outcome.class);
        String rest = Text.words(text);
        for (Outcome outcome : ORDER) {
            if (Vocabulary.mentions(key(outcome), rest) && !isInterruption(outcome, rest)) {
                found.add(outcome);
                rest = Vocabulary.without(key(outcome), rest);
            }
        }
        if (found.contains(Outcome.INVALID)) {
            return Set.of(Outcome.INVALID);
        }
        boolean stopped = Vocabulary.mentions("stopped", rest) && !found.equals(Set.of(Outcome.RUNOUT));
        if (stopped || (!found.isEmpty() && Vocabulary.mentions("doubt", rest))) {
            found.addAll(List.of(Outcome.FAILURE, Outcome.RUNOUT));
        }
        if (found.isEmpty()) {
            exactly(text).ifPresent(found::add);
        }
        return found;
    }

    /** The marks that a heading, title or footnote explains, by {@link Text#mark}. */
    public static Map<String, Outcome> legend(String text) {
        Map<String, Outcome> legend = new HashMap<>();
        Matcher entry = LEGEND_ENTRY.matcher(Text.start(Text.plainSymbols(text), 500));
        while (entry.find()) {
            Set<Outcome> said = within(entry.group(3));
            if (said.size() == 1) {
                legend.put(
                        Text.mark(entry.group(1) != null ? entry.group(1) : entry.group(2)),
                        said.iterator().next());
            }
        }
        return legend;
    }

    public static Outcome opposite(Outcome outcome) {
        return outcome == Outcome.FAILURE ? Outcome.RUNOUT : Outcome.FAILURE;
    }

    /** With its article, as in "1 is a run-out". */
    public static String spelled(Outcome outcome) {
        return switch (outcome) {
            case FAILURE -> "a failure";
            case RUNOUT -> "a run-out";
            case RUNNING -> "a running test";
            case STATIC -> "a static test";
            case INVALID -> "an invalid test";
        };
    }

    /** The Chinese for "interrupted" ends in the character for "broken". */
    private static boolean isInterruption(Outcome outcome, String words) {
        return outcome == Outcome.FAILURE && !Vocabulary.mentions(key(outcome), Vocabulary.without("stopped", words));
    }

    private static String key(Outcome outcome) {
        return "says." + Json.name(outcome);
    }
}
