package io.snstream.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.SpecimenEntry;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One HTML file that needs no network and no script. The same report always gives the same bytes. */
public final class PrintedReport {

    private static final String STYLE = style();

    /** Lets nothing run or load but its own style sheet. */
    public static final String POLICY = "default-src 'none'; style-src 'sha256-"
            + Base64.getEncoder().encodeToString(sha256(STYLE.getBytes(UTF_8))) + "'";

    private final Report report;
    private final Settings settings;
    private final Labels labels;
    private final Tables tables;
    private final ModelEntry headline;
    private final List<DomContent> body = new ArrayList<>();

    private PrintedReport(Report report) {
        this.report = report;
        settings = report.settings();
        labels = new Labels(report);
        tables = new Tables(report, labels);
        headline = report.model(settings.headline());
    }

    public static byte[] of(Report report) {
        return new PrintedReport(report).page().getBytes(UTF_8);
    }

    private String page() {
        String title = requireNonNullElse(settings.title(), report.campaign());
        Plots plots = new Plots(report, labels);
        body.add(TagCreator.h1(title));
        body.add(TagCreator.p(labels.tests(report.counts())
                + (settings.material() == null ? "" : ". Material: " + settings.material()) + "."));
        addVerdict();
        body.add(plots.curve());
        addDesignValues();
        section("Enough data, for the purpose " + Json.name(settings.purpose()), tables.criteria());
        section(
                "Checks on the model",
                Stream.of(plots.residuals(), plots.convergence(), Optional.of(tables.models()))
                        .flatMap(Optional::stream)
                        .toArray(DomContent[]::new));
        addData();
        addSignature();
        return TagCreator.document(TagCreator.html(
                        TagCreator.head(
                                TagCreator.meta().withCharset("utf-8"),
                                TagCreator.meta()
                                        .attr("http-equiv", "Content-Security-Policy")
                                        .withContent(POLICY),
                                TagCreator.meta()
                                        .withName("viewport")
                                        .withContent("width=device-width, initial-scale=1"),
                                TagCreator.title(title + ": fatigue report, version " + report.version()),
                                TagCreator.style(TagCreator.rawHtml(STYLE))),
                        TagCreator.body().with(body))
                .withLang("en"));
    }

    private void addVerdict() {
        if (Math.min(headline.version(), report.sufficiency().version()) < report.version()) {
            body.add(TagCreator.p(
                            "DRAFT: the design curve or the verdict does not yet include the newest results. Do not sign this.")
                    .withClass("warning"));
        } else if (!report.complete()) {
            body.add(TagCreator.p("DRAFT: the checks and the other models do not yet include the newest results.")
                    .withClass("warning"));
        }
        body.add(TagCreator.p(report.sufficiency().summary()).withClass("verdict"));
        if (report.sufficiency().requirement() != null) {
            body.add(TagCreator.p(labels.requirement(report.sufficiency().requirement())));
        }
        report.warnings()
                .forEach(warning -> body.add(
                        TagCreator.p("Warning: " + labels.in(warning.message())).withClass("warning")));
    }

    private void addDesignValues() {
        ModelFit fit = headline.fit();
        if (fit == null) {
            section(
                    "No design curve",
                    TagCreator.p(settings.headline() + ": " + labels.in(requireNonNull(headline.reason()))));
            return;
        }
        section(
                "Method and assumptions",
                TagCreator.ul().with(Methods.of(report, fit).stream().map(TagCreator::li)),
                tables.parameters(fit));
        section(
                "Design values",
                TagCreator.p("With " + Words.percent(settings.confidence()) + " confidence, at least "
                        + Words.percent(settings.survival())
                        + " of specimens outlive the design life. Design values are rounded down."),
                tables.lives(fit));
        if (!fit.strengths().isEmpty()) {
            body.add(tables.strengths(fit));
        }
        if (fit.fatigueLimit() != null) {
            body.add(TagCreator.p("The design value of the fatigue limit is "
                    + Words.designStress(fit.fatigueLimit().characteristic()) + "."));
        }
    }

    private void addData() {
        List<SpecimenEntry> excluded = report.specimens().stream()
                .filter(entry -> entry.excludedBecause() != null)
                .toList();
        section(
                "Left out of the curve",
                excluded.isEmpty() ? TagCreator.p("No specimen was left out.") : tables.specimens(excluded));
        section(
                "Fitted specimens",
                tables.specimens(report.specimens().stream()
                        .filter(entry -> entry.excludedBecause() == null)
                        .toList()));
    }

    private void addSignature() {
        byte[] data = Json.write(List.of(
                settings,
                report.specimens().stream()
                        .map(entry -> requireNonNullElse(entry.stated(), entry.result()))
                        .sorted(Comparator.comparing(Result::specimen))
                        .toList()));
        body.add(TagCreator.section(
                        TagCreator.h2("Versions and signature"),
                        TagCreator.p("Computed by snstream " + report.software() + ", from version " + report.version()
                                + " of the campaign " + report.campaign() + "."),
                        TagCreator.p(
                                TagCreator.text("Settings: "),
                                TagCreator.code(new String(Json.write(settings), UTF_8))),
                        TagCreator.p(
                                TagCreator.text("SHA-256 of the settings and results: "),
                                TagCreator.code(HexFormat.of().formatHex(sha256(data)))),
                        TagCreator.div()
                                .withClass("signature")
                                .with(Stream.of("Name", "Date", "Signature").map(TagCreator::span)))
                .withClass("whole"));
    }

    private void section(String heading, DomContent... content) {
        body.add(TagCreator.h2(heading));
        body.addAll(List.of(content));
    }

    private static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A browser hashes it with its line ends made line feeds. */
    private static String style() {
        try (InputStream in = requireNonNull(PrintedReport.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
