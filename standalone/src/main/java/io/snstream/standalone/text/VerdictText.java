package io.snstream.standalone.text;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.Words;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.Sufficiency;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report's sufficiency: the verdict, its criteria, and what more tests would give. */
record VerdictText(Sufficiency sufficiency, Labels labels) {

    private static final int DIGITS = 3;

    List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(Terminal.wrapped(sufficiency.summary() + duration()) + "\n" + criteria());
        if (sufficiency.requirement() != null) {
            paragraphs.add(Terminal.wrapped(labels.requirement(sufficiency.requirement())));
        }
        if (!sufficiency.enough() && !sufficiency.outlook().isEmpty()) {
            paragraphs.add(outlook());
        }
        for (Sufficiency.Narrowing advice : sufficiency.narrowing()) {
            paragraphs.add(Terminal.wrapped(advice.specimens() + " more tests at " + labels.amount(advice.stress())
                    + " would take " + advice.name() + " from "
                    + (advice.width() == null ? "open" : Words.number(advice.width(), 4)) + " to about "
                    + Words.number(advice.widthAfter(), 4) + "."));
        }
        return paragraphs;
    }

    private String duration() {
        Double hours = sufficiency.expectedHours();
        return sufficiency.expectedCycles() == null
                ? ""
                : " A test at " + labels.amount(requireNonNull(sufficiency.nextStress())) + " should take about "
                        + Words.life(sufficiency.expectedCycles()) + " " + labels.life()
                        + (hours == null ? "." : ", or " + Words.number(hours, 2) + " rig hours.");
    }

    private String criteria() {
        Columns table = new Columns();
        table.add(List.of("criterion", "value", "target"));
        sufficiency
                .criteria()
                .forEach(criterion -> table.add(List.of(
                        criterion.name(),
                        shown(criterion.value()),
                        Words.number(criterion.target(), 6),
                        criterion.met() ? "met" : "not met",
                        criterion.dependsOnScatter() ? "depends on the observed scatter" : "")));
        return table.text(1);
    }

    private String outlook() {
        Columns table = new Columns();
        table.add(List.of(
                "more tests",
                "precision",
                "design life at " + labels.amount(sufficiency.outlook().get(0).stress()),
                labels.life() + " spent",
                "rig hours"));
        sufficiency
                .outlook()
                .forEach(then -> table.add(List.of(
                        Integer.toString(then.specimens()),
                        shown(then.precision()),
                        rough(then.characteristic()),
                        rough(then.cycles()),
                        rough(then.rigHours()))));
        return table.text(0);
    }

    private static String shown(@Nullable Double value) {
        return value == null ? "-" : Words.number(value, DIGITS + 1);
    }

    private static String rough(@Nullable Double value) {
        return value == null ? "-" : Words.life(value);
    }
}
