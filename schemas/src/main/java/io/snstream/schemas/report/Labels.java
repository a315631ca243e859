package io.snstream.schemas.report;

import static java.util.Objects.requireNonNullElse;

import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.DamageParameter;
import io.snstream.schemas.event.Settings;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a campaign calls its stress and its life: strain and reversals, say, or stress and hours. */
public record Labels(Settings settings, Conditions conditions) {

    public Labels(Report report) {
        this(report.settings(), report.conditions());
    }

    public String stress() {
        DamageParameter damage = settings.damageParameter();
        return requireNonNullElse(
                settings.stressLabel(),
                damage == null
                        ? "stress"
                        : switch (damage) {
                            case STRAIN, ENERGY -> Json.name(damage);
                            case SWT -> "SWT parameter";
                            case WALKER -> "Walker stress";
                        });
    }

    public String stressWithUnit() {
        String unit = conditions.unit();
        return stress() + (unit == null ? "" : " [" + unit + "]");
    }

    /** A stress with its unit. */
    public String amount(double stress) {
        return Words.number(stress, 4) + (conditions.unit() == null ? "" : " " + conditions.unit());
    }

    public String life() {
        return requireNonNullElse(settings.lifeLabel(), "cycles");
    }

    /** What was tested, and how. */
    public String tests(Counts counts) {
        return Stream.of(
                        Words.count(counts.failures(), "failure"),
                        Words.count(counts.runouts(), "run-out"),
                        counts.running() == 0 ? null : counts.running() + " running",
                        Words.count(counts.levels(), "level"),
                        counts.staticTests() == 0
                                ? null
                                : counts.staticTests()
                                        + (settings.includeStatic() ? " static (fitted)" : " static (not fitted)"),
                        counts.excluded() == 0 ? null : counts.excluded() + " excluded",
                        conditions.measure() == null ? null : stress() + " is the " + Json.name(conditions.measure()),
                        conditions.rRatio() == null ? null : "R = " + Words.number(conditions.rRatio(), 4))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    /** The verdict on a requirement, as a sentence. */
    public String requirement(Sufficiency.Judgement judged) {
        String required = "The requirement of " + Words.grouped(judged.cycles(), 9) + " " + life() + " at "
                + amount(judged.stress());
        if (judged.met() == null) {
            return required + " cannot be judged without a design curve.";
        }
        return required + " is " + (judged.provisional() ? "provisionally " : "") + (judged.met() ? "met" : "missed")
                + ": the design life is "
                + Words.designLife(requireNonNullElse(judged.characteristic(), Double.POSITIVE_INFINITY))
                + ", on the first " + Words.count(judged.specimens().size(), "specimen") + " to finish.";
    }

    /** One of our sentences, in those words. What stands in quotes is the user's, and stays. */
    public String in(String sentence) {
        return Pattern.compile("\"[^\"]*\"|\\b(stresses|stress|cycles)\\b")
                .matcher(sentence)
                .replaceAll(word -> Matcher.quoteReplacement(
                        switch (word.group()) {
                            case "stress" -> stress();
                            case "stresses" -> stress().equals("stress") ? "stresses" : stress() + " values";
                            case "cycles" -> life();
                            default -> word.group();
                        }));
    }
}
