package io.snstream.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.snstream.comparison.CampaignResults;
import io.snstream.comparison.ComparisonOptions;
import io.snstream.fit.analysis.Extent;
import io.snstream.ingest.input.BadInputException;
import io.snstream.report.print.LabDefaults;
import io.snstream.report.print.PrintedComparison;
import io.snstream.report.print.PrintedReport;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Logo;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Comparison;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.text.ReportText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the services' own cores on files, with no broker. */
@HelpEntry(
        group = HelpGroup.ANALYSE,
        examples = {
            "analyze results.xlsx --html report.html",
            "analyze results.csv --survival 0.95 --lives 1e6,1e7 --json",
            "analyze results.csv --html report.html --report-number 24-117 --logo logo.png"
        })
@Command(
        name = "analyze",
        sortOptions = false,
        modelTransformer = SettingsOptions.class,
        description = "Report on tables of results, with no server.")
final class Analyze implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A table in CSV, xlsx, xls, ods or JSON, or a rig's log.")
    List<Path> files = List.of();

    @Option(names = "--json", description = "Print the report as JSON: an array, if there are several campaigns.")
    boolean json;

    @Option(
            names = "--campaign",
            paramLabel = "ID",
            description = "Take the files as one campaign. Default: one for each file name.")
    @Nullable
    String campaign;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write the report as one page to print and sign.")
    @Nullable
    Path html;

    @Mixin
    LabOptions labOptions = new LabOptions();

    @Mixin
    FileOptions fileOptions = new FileOptions();

    @Mixin
    SpectrumFlags spectrum = new SpectrumFlags();

    @Override
    public void run() {
        CommandLine command = requireNonNull(spec).commandLine();
        Optional<Settings> settings = spectrum.addedTo(SettingsOptions.given(command.getCommandSpec()));
        LabDefaults lab = html == null ? LabDefaults.NONE : labOptions.read();
        List<Report> reports = new ArrayList<>();
        CampaignFiles input = new CampaignFiles(command, files, campaign, fileOptions, json);
        Map<String, List<LogRecord>> logs = input.logs(settings);
        logs.forEach(
                (id, log) -> reports.add(input.report(id, log, json || html != null ? Extent.FULL : Extent.TERMINAL)));
        if (html != null) {
            Optional<Logo> logo = settings.map(Settings::logo).flatMap(Logo::parse);
            write(html, printed(reports, lab, logo.orElse(null)), files);
        }
        command.getOut()
                .println(
                        json
                                ? new String(Json.write(reports.size() == 1 ? reports.get(0) : reports), UTF_8)
                                : text(reports));
    }

    private static String text(List<Report> reports) {
        return reports.stream().map(ReportText::of).collect(Collectors.joining("\n\n"))
                + (spanRatios(reports)
                        ? "\n\nThe R ratios differ. \"snstream compare\" gives the effect of the mean stress."
                        : "");
    }

    private static boolean spanRatios(List<Report> reports) {
        return reports.stream()
                        .map(report -> report.conditions().rRatio())
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    /** Campaigns at several R ratios make one report, which opens with their overlay and constant-life diagram. */
    private static byte[] printed(List<Report> reports, LabDefaults lab, @Nullable Logo logo) {
        if (reports.size() == 1) {
            return PrintedReport.of(reports.get(0), lab, logo, null);
        }
        if (!spanRatios(reports)) {
            throw new BadInputException(
                    "--html",
                    "takes one campaign, or several at different R ratios, and the files hold " + reports.size()
                            + "; --campaign and --together take them as one, and \"snstream compare\" compares them");
        }
        Comparison comparison =
                Compare.of(reports.stream().map(CampaignResults::of).toList(), ComparisonOptions.NONE);
        return PrintedComparison.of(comparison, reports, lab, logo);
    }

    /** Writes the page of --html, but never over one of the files that it was made from. */
    static void write(Path page, byte[] printed, List<Path> files) {
        try {
            for (Path table : files) {
                if (Files.exists(page) && Files.isSameFile(page, table)) {
                    throw new BadInputException("--html", "names one of the tables, which it would overwrite");
                }
            }
            Files.write(page, printed);
        } catch (IOException e) {
            throw new BadInputException("--html", "cannot be written: " + e);
        }
    }
}
