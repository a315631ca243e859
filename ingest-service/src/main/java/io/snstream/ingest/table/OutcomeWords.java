package io.snstream.ingest.table;

import io.snstream.schemas.event.Outcome;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How labs write that a test ended, in English, German, French and Spanish. All take {@link Text#words}. */
final class OutcomeWords {

    /** In this order, since "no failure" holds "failure". */
    private static final List<Map.Entry<Outcome, Pattern>> PHRASES = List.of(
            phrase(Outcome.INVALID, "invalid[eoa]?|not valid|ungu?e?ltig|non valide|no valid[oa]|void"),
            phrase(
                    Outcome.RUNOUT,
                    "run ?outs?|ran out|(no|not|did not|without|non) (fail(ure|ed)?|fractured?|break|broken)|un(broken|failed)|intact[eoa]?|survived|survivor|(right )?censored|suspended|suspension"
                            + "|durchla?e?ufer|(kein|ohne) bruch|nicht gebrochen|non (rompue?|cassee?)|(pas de|sans|non) rupture|censuree?|(sin|no) (rotura|fallo|falla|rot[oa]|rompio)|censurad[oa]|superviviente"),
            phrase(Outcome.RUNNING, "running|in progress|ongoing|la?e?uft|en cours|en curso"),
            phrase(Outcome.STATIC, "(quasi )?static|statisch|statique|estatic[oa]"),
            phrase(
                    Outcome.FAILURE,
                    "fail(ure|ed)?|fractured?|broken?|ruptured?|bruch|gebrochen|ausfall|versagen|rompue?|cassee?|rotura|rot[oa]|fall[oa]|fractura"));

    private static final Map<String, Outcome> SHORT = Map.of(
            "f",
            Outcome.FAILURE,
            "r",
            Outcome.RUNOUT,
            "ro",
            Outcome.RUNOUT,
            "r o",
            Outcome.RUNOUT,
            "dl",
            Outcome.RUNOUT,
            "dnf",
            Outcome.RUNOUT);

    /** Words that turn a remark's meaning, or tell of a test that ended for some other cause. */
    private static final Pattern DOUBT = Pattern.compile(
            "\\b(not?|nicht|kein|pas|stopped|aborted|interrupted|discontinued|terminated|removed|retest\\w*|after|previous\\w*|abgebrochen|gestoppt|hochgesetzt|arretee?|interrompue?|detenid[oa]|interrumpid[oa])\\b");

    private static final Pattern STOPPED = Pattern.compile(
            "\\b(stopped|aborted|interrupted|discontinued|terminated|abgebrochen|gestoppt|arretee?|interrompue?|detenid[oa]|interrumpid[oa])\\b");
    private static final Pattern YES = Pattern.compile("1|1 0+|yes|y|true|t|x|ja|j|wahr|oui|vrai|si|verdadero");
    private static final Pattern NO = Pattern.compile("0|0 0+|no|n|false|f|nein|falsch|non|faux|falso");

    private OutcomeWords() {}

    private static Map.Entry<Outcome, Pattern> phrase(Outcome outcome, String words) {
        return Map.entry(outcome, Pattern.compile("\\b(" + words + ")\\b"));
    }

    /** The outcome that is all that a cell says. */
    static Optional<Outcome> exactly(String words) {
        return PHRASES.stream()
                .filter(phrase -> phrase.getValue().matcher(words).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.ofNullable(SHORT.get(words)));
    }

    static Optional<Boolean> flag(String words) {
        return YES.matcher(words).matches()
                ? Optional.of(true)
                : Optional.of(false).filter(no -> NO.matcher(words).matches());
    }

    /** The outcomes that a remark could mean: none, one, or several where it is in doubt. */
    static Set<Outcome> within(String words) {
        Set<Outcome> found = EnumSet.noneOf(Outcome.class);
        String rest = words;
        for (Map.Entry<Outcome, Pattern> phrase : PHRASES) {
            Matcher matcher = phrase.getValue().matcher(rest);
            if (matcher.find()) {
                found.add(phrase.getKey());
                rest = matcher.replaceAll("");
            }
        }
        if (found.contains(Outcome.INVALID)) {
            return Set.of(Outcome.INVALID);
        }
        boolean plainStop = found.equals(Set.of(Outcome.RUNOUT))
                && !DOUBT.matcher(STOPPED.matcher(rest).replaceAll("")).find();
        if (!plainStop && (found.isEmpty() ? STOPPED : DOUBT).matcher(rest).find()) {
            found.addAll(List.of(Outcome.FAILURE, Outcome.RUNOUT));
        }
        if (found.isEmpty() && words.length() > 1) {
            exactly(words).ifPresent(found::add);
        }
        return found;
    }
}
