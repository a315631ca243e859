package io.snstream.report.section;

import static io.snstream.report.section.Formats.when;

import io.snstream.report.view.DataTable;
import io.snstream.report.view.Medium;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.report.view.Tone;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.Method;
import io.snstream.schemas.report.ModelFit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The design curve's S-N model: its formula, its parameters and its assumptions. docs/methods.md has them in full. */
final class MethodView {
    /** Enough for a reader to get the design values again by hand. */
    private static final int PARAMETER_DIGITS = 6;

    private MethodView() {}

    static List<Section> of(ViewContext context) {
        String model = context.designModel();
        ModelFit fit = context.designFit().orElse(null);
        if (fit == null) {
            return List.of(Section.titled("No design curve")
                    .with(new Paragraph(
                            Tone.PLAIN,
                            ModelNames.displayName(model) + " (" + model + ", "
                                    + Formats.words(
                                            context.report().model(model).status()) + ")",
                            context.remarks(model))));
        }
        Labels labels = context.labels();
        return List.of(Section.titled("S-N model: " + ModelNames.displayName(model))
                .with(
                        Paragraph.of("The model " + model + " is " + labels.in(ModelNames.formula(model))
                                + ". N is the life, S the " + labels.stress() + ", and log is to base 10."),
                        DataTable.of(List.copyOf(fit.parameters().entrySet()))
                                .text("Parameter", Map.Entry::getKey)
                                .number(
                                        "Estimate",
                                        one -> Words.grouped(one.getValue().estimate(), PARAMETER_DIGITS))
                                .number(labels.interval(), one -> Formats.range(one.getValue(), Formats::estimate))
                                .text("", one -> when(fit.atBoundary().contains(one.getKey()), "at its boundary"))
                                .build(),
                        Paragraph.note(context.isFor(Medium.TERMINAL) ? "" : fitting(context)),
                        Paragraph.note(bound(fit.method())))
                .with(Stream.concat(
                                fit.notes().stream().filter(note -> !note.equals(fit.unusableBecause())),
                                context.report().notes().stream())
                        .map(note -> Paragraph.note(labels.in(note)))
                        .toList()));
    }

    private static String fitting(ViewContext context) {
        Settings settings = context.settings();
        return "It is fitted by maximum likelihood. A run-out or a running specimen counts as having outlived its count, and specimens are taken as independent."
                + when(
                        settings.fixedSlope() != null && ModelNames.takesFixedSlope(context.designModel()),
                        " The slope was given, and is taken as known.")
                + when(settings.includeStatic(), " Static tests are fitted as failures in the first cycle.")
                + " Intervals are two-sided.";
    }

    private static String bound(Method method) {
        return switch (method) {
            case EXACT ->
                "The design curve is the exact one-sided tolerance bound, from the non-central t distribution (Ronold and Echtermeyer, 2022).";
            case MODIFIED_LIKELIHOOD_RATIO ->
                "The design curve is the one-sided bound from the third-order likelihood root r* (Fraser, Reid and Wu, 1999).";
            case BOOTSTRAP_LIKELIHOOD_RATIO ->
                "The design curve is the one-sided likelihood-ratio bound, with its critical value from a seeded parametric bootstrap.";
            case LIKELIHOOD_RATIO ->
                "The design curve is a plain likelihood-ratio bound, which holds less often than stated in a small campaign.";
        };
    }
}
