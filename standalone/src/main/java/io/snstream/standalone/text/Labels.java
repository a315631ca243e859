package io.snstream.standalone.text;

import static java.util.Objects.requireNonNullElse;

import io.snstream.schemas.Json;
import io.snstream.schemas.event.DamageParameter;
import io.snstream.schemas.report.Report;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a campaign calls its stress and its life: strain and reversals, say, or stress and hours. */
record Labels(Report report) {

    String stress() {
        DamageParameter damage = report.settings().damageParameter();
        return requireNonNullElse(
                report.settings().stressLabel(),
                damage == null
                        ? "stress"
                        : switch (damage) {
                            case STRAIN, ENERGY -> Json.name(damage);
                            case SWT -> "SWT parameter";
                            case WALKER -> "Walker stress";
                        });
    }

    String stressWithUnit() {
        String unit = report.conditions().unit();
        return stress() + (unit == null ? "" : " [" + unit + "]");
    }

    String life() {
        return requireNonNullElse(report.settings().lifeLabel(), "cycles");
    }

    /** One of our sentences, in those words. What stands in quotes is the user's, and stays. */
    String in(String sentence) {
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
