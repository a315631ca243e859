package io.snstream.standalone.text;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The short form of a report: the counts, the headline's design values, the other models, and the warnings. */
public final class ReportText {
    private static final int DIGITS = 4;

    private final Report report;
    private final Settings settings;
    private final Labels labels;
    private final List<String> paragraphs = new ArrayList<>();

    private ReportText(Report report) {
        this.report = report;
        settings = report.settings();
        labels = new Labels(report);
    }

    public static String of(Report report) {
        ReportText text = new ReportText(report);
        text.addCounts();
        report.warnings()
                .forEach(warning -> text.paragraphs.add(
                        Terminal.wrapped("Warning (" + warning.code() + "): " + text.labels.in(warning.message()))));
        text.paragraphs.addAll(new VerdictText(report.sufficiency(), text.labels).paragraphs());
        text.addHeadline();
        text.paragraphs.addAll(Findings.of(report));
        text.addModels();
        return Terminal.safe(String.join("\n\n", text.paragraphs));
    }

    private void addCounts() {
        String name = joined(" - ", report.campaign(), settings.title(), settings.material());
        paragraphs.add(Terminal.wrapped(name + ": " + labels.tests(report.counts())));
    }

    private void addHeadline() {
        ModelEntry entry = report.model(settings.headline());
        ModelFit fit = entry.fit();
        if (fit == null) {
            paragraphs.add(Terminal.wrapped("No design curve from " + settings.headline() + " ("
                    + Json.name(entry.status()) + "). " + labels.in(requireNonNull(entry.reason()))));
            return;
        }
        Columns parameters = new Columns();
        fit.parameters()
                .forEach((name, value) -> parameters.add(List.of(
                        name,
                        Words.number(value.estimate(), DIGITS),
                        "(" + Words.number(value.lower(), DIGITS) + " to " + Words.number(value.upper(), DIGITS) + ")",
                        fit.atBoundary().contains(name) ? "at its boundary" : "")));
        paragraphs.add(
                "Design curve: " + settings.headline() + ", " + Words.percent(settings.survival()) + " survival at "
                        + Words.percent(settings.confidence()) + " confidence (" + Json.name(fit.method()) + ")\n"
                        + parameters.text(1));
        DesignTables tables = new DesignTables(report, fit, report.weibullTwin());
        paragraphs.add(tables.lives());
        if (!fit.strengths().isEmpty()) {
            paragraphs.add(tables.strengths());
        }
        paragraphs.add(report.notes().stream().map(Terminal::wrapped).collect(Collectors.joining("\n")));
    }

    private void addModels() {
        Columns table = new Columns();
        table.add(List.of("model", "status", "AIC"));
        Set<@Nullable String> said = new HashSet<>();
        said.add(report.model(settings.headline()).reason());
        List<String> reasons = new ArrayList<>();
        report.models().forEach((id, entry) -> {
            ModelFit fit = entry.fit();
            table.add(List.of(
                    id, Json.name(entry.status()), fit == null ? "" : String.format(Locale.ROOT, "%.1f", fit.aic())));
            if (fit != null) {
                fit.notes().forEach(note -> reasons.add("\n" + Terminal.wrapped(id + ": " + labels.in(note))));
            }
            if (entry.reason() != null && said.add(entry.reason())) {
                reasons.add("\n" + Terminal.wrapped(id + ": " + labels.in(entry.reason())));
            }
        });
        paragraphs.add(table.text(2) + String.join("", reasons));
    }

    private static String joined(String separator, @Nullable String... parts) {
        return Arrays.stream(parts).filter(Objects::nonNull).collect(Collectors.joining(separator));
    }
}
