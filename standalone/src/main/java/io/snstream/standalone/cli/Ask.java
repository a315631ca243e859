package io.snstream.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.snstream.report.fitted.FittedReport;
import io.snstream.report.query.Answer;
import io.snstream.report.query.CurveQuery;
import io.snstream.report.section.AnswerView;
import io.snstream.report.view.Medium;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.text.ReportText;
import io.snstream.standalone.text.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Puts a question to the curve of some files, or of a server's campaign. */
@HelpEntry(
        group = HelpGroup.ANALYSE,
        examples = {
            "ask results.csv --stress 280 --cycles 2e6",
            "ask results.csv --cycles 1e7 --headline knee --json",
            "ask --campaign blade --stress 280"
        })
@Command(
        name = "ask",
        sortOptions = false,
        modelTransformer = SettingsOptions.class,
        description = {
            "Give the life at a stress, the strength at a life, or the probability of failure.",
            "Without files, it asks a server's campaign."
        })
final class Ask implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "The results, as for analyze.")
    List<Path> files = List.of();

    @Option(
            names = "--stress",
            paramLabel = "S",
            description = "Give the lives at this stress, in the campaign's unit and measure.")
    @Nullable
    String stress;

    @Option(
            names = "--cycles",
            paramLabel = "N",
            description = "Give the strengths at this life. With --stress, also the probability of failure.")
    @Nullable
    String cycles;

    @Option(names = "--model", paramLabel = "MODEL", description = "Default: the design curve's.")
    @Nullable
    String model;

    @Option(names = "--json", description = "Print the answer as JSON.")
    boolean json;

    @Option(
            names = "--campaign",
            paramLabel = "ID",
            description = "The server's campaign. With files, take them as one campaign of this name.")
    @Nullable
    String campaign;

    @Mixin
    ClientOptions client = new ClientOptions();

    @Mixin
    FileOptions fileOptions = new FileOptions();

    @Override
    public void run() {
        CommandLine command = requireNonNull(spec).commandLine();
        CurveQuery question = Arguments.checked(() -> CurveQuery.parse(stress, cycles, model));
        Report report = new AskedCampaigns(
                        command, files, Stream.ofNullable(campaign).toList(), client, fileOptions, json)
                .one();
        Answer answer = AskedCampaigns.answer(() -> Answer.of(FittedReport.of(report), question));
        command.getOut()
                .println(
                        json
                                ? new String(Json.write(answer), UTF_8)
                                : Terminal.safe(ReportText.section(AnswerView.of(report, answer, Medium.TERMINAL))));
    }
}
