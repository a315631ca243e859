package io.snstream.report.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snstream.report.section.Sections;
import io.snstream.report.view.Chart;
import io.snstream.report.view.DataTable;
import io.snstream.report.view.DataTable.ColumnType;
import io.snstream.report.view.DataTable.TableColumn;
import io.snstream.report.view.KeyFigures;
import io.snstream.report.view.Medium;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.ReportView;
import io.snstream.report.view.Section;
import io.snstream.report.view.TableCell;
import io.snstream.report.view.Tone;
import io.snstream.report.view.ViewBlock;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Report;
import j2html.TagCreator;
import j2html.tags.ContainerTag;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One HTML file that needs no network and no script. The same report always gives the same bytes. */
public final class PrintedReport {
    private static final String STYLE = style();

    /** Lets nothing run or load but its own style sheet. */
    public static final String POLICY = "default-src 'none'; style-src 'sha256-"
            + Base64.getEncoder().encodeToString(sha256(STYLE.getBytes(UTF_8))) + "'";

    private PrintedReport() {}

    public static byte[] of(Report report) {
        ReportView view = Sections.view(report, Medium.PRINT);
        return TagCreator.document(TagCreator.html(
                                TagCreator.head(
                                        TagCreator.meta().withCharset("utf-8"),
                                        TagCreator.meta()
                                                .attr("http-equiv", "Content-Security-Policy")
                                                .withContent(POLICY),
                                        TagCreator.meta()
                                                .withName("viewport")
                                                .withContent("width=device-width, initial-scale=1"),
                                        TagCreator.title(
                                                view.title() + ": fatigue report, version " + report.version()),
                                        TagCreator.style(TagCreator.rawHtml(STYLE))),
                                TagCreator.body(TagCreator.h1(view.title()), TagCreator.p(view.facts() + "."))
                                        .with(view.sections().stream().map(placed -> section(placed.section())))
                                        .with(signature(report)))
                        .withLang("en"))
                .getBytes(UTF_8);
    }

    private static DomContent section(Section section) {
        return TagCreator.section()
                .condWith(!section.title().isEmpty(), TagCreator.h2(section.title()))
                .with(section.blocks().stream().map(block -> block(block, section.wide())));
    }

    private static DomContent block(ViewBlock block, boolean wide) {
        if (block instanceof Paragraph paragraph) {
            return TagCreator.p()
                    .withClass(Json.name(paragraph.tone()))
                    .condWith(!paragraph.lead().isEmpty(), TagCreator.strong(paragraph.lead() + ": "))
                    .withText(paragraph.text());
        }
        if (block instanceof KeyFigures figures) {
            return TagCreator.dl()
                    .with(figures.figures().stream()
                            .map(figure -> TagCreator.div(
                                    TagCreator.dt(figure.label()),
                                    TagCreator.dd(figure.value().text())
                                            .withClass(Json.name(figure.value().tone())))));
        }
        return block instanceof DataTable table ? table(table) : SvgChart.of((Chart) block, wide);
    }

    private static DomContent table(DataTable table) {
        List<TableColumn> columns = table.columns();
        List<Integer> inRow = table.columnIndexes(false);
        List<DomContent> rows = new ArrayList<>();
        for (List<TableCell> row : table.rows()) {
            rows.add(TagCreator.tr().with(inRow.stream().map(i -> cell("td", columns.get(i), row.get(i)))));
            table.columnIndexes(true).stream()
                    .filter(i -> !row.get(i).text().isEmpty())
                    .forEach(i -> rows.add(
                            TagCreator.tr(cell("td", columns.get(i), row.get(i)).attr("colspan", inRow.size()))));
        }
        return TagCreator.table(
                TagCreator.thead(TagCreator.tr()
                        .with(inRow.stream()
                                .map(columns::get)
                                .map(column -> cell("th", column, TableCell.of(column.name()))))),
                TagCreator.tbody().with(rows));
    }

    /** A plain number has no class. */
    private static ContainerTag<?> cell(String tag, TableColumn column, TableCell cell) {
        String classes = Stream.of(column.type(), cell.tone())
                .filter(one -> one != ColumnType.NUMBER && one != Tone.PLAIN)
                .map(Json::name)
                .collect(Collectors.joining(" "));
        return TagCreator.tag(tag).withCondClass(!classes.isEmpty(), classes).withText(cell.text());
    }

    private static DomContent signature(Report report) {
        byte[] data = Json.write(List.of(
                report.settings(),
                report.specimens().stream()
                        .map(entry -> requireNonNullElse(entry.stated(), entry.result()))
                        .sorted(Comparator.comparing(Result::specimen))
                        .toList()));
        return TagCreator.section(
                        TagCreator.h2("Versions and signature"),
                        TagCreator.p("Computed by snstream " + report.software() + ", from version " + report.version()
                                + " of the campaign " + report.campaign() + "."),
                        TagCreator.p(
                                TagCreator.text("Settings: "),
                                TagCreator.code(new String(Json.write(report.settings()), UTF_8))),
                        TagCreator.p(
                                TagCreator.text("SHA-256 of the settings and results: "),
                                TagCreator.code(HexFormat.of().formatHex(sha256(data)))),
                        TagCreator.div()
                                .withClass("signature")
                                .with(Stream.of("Name", "Date", "Signature").map(TagCreator::span)))
                .withClass("whole");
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
