package io.snstream.standalone.cli;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.input.ResultReader;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.Receipt;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.text.ReportText;
import io.snstream.standalone.text.Terminal;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends files to a server. All are checked first, so that one bad file stores none. */
@Command(
        name = "send",
        sortOptions = false,
        description = "Send tables of results to a running server, and show the report.")
final class Send implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(100);

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A table: specimen,stress,cycles,outcome.")
    List<Path> files = List.of();

    @Option(
            names = "--campaign",
            required = true,
            paramLabel = "ID",
            description = "The campaign that the results belong to.")
    String campaign = "";

    @Option(names = "--url", paramLabel = "URL", description = "The server. Default: ${DEFAULT-VALUE}.")
    URI url = URI.create("http://127.0.0.1:8080");

    @Override
    public Integer call() throws InterruptedException {
        CommandLine command = requireNonNull(spec).commandLine();
        PrintWriter out = command.getOut();
        Api api = new Api(url);
        long version = 0;
        for (Map.Entry<InputFile, byte[]> file : checked(api, command.getErr()).entrySet()) {
            Receipt receipt = api.send(file.getKey(), file.getValue(), campaign, false);
            version = receipt.versions().getOrDefault(campaign, version);
            out.println(Terminal.safe(
                    file.getKey().path() + ": " + Words.count(receipt.accepted(), "result") + " stored."));
        }
        out.println();
        out.println(reportAt(api, version).map(ReportText::of).orElse("The report does not have them yet."));
        out.println();
        out.println("The dashboard: " + api.pageAddress(campaign));
        return 0;
    }

    private Map<InputFile, byte[]> checked(Api api, PrintWriter err) {
        ResultReader.requireCampaign(campaign);
        Map<InputFile, byte[]> contents = new LinkedHashMap<>();
        SpecimenNames names = new SpecimenNames();
        for (Path path : files) {
            InputFile file = new InputFile(path);
            byte[] bytes = file.bytes();
            FileReading reading =
                    requireNonNull(api.send(file, bytes, campaign, true).reading());
            requireNonNull(reading.results()).forEach(result -> names.claim(campaign, result, file));
            file.noteIgnoredColumns(reading, err);
            contents.put(file, bytes);
        }
        return contents;
    }

    /** The first report that has this version in all its parts, or the best that there is when patience ends. */
    private Optional<Report> reportAt(Api api, long version) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            Optional<Report> report = api.report(campaign).filter(newest -> newest.version() >= version);
            if (report.filter(newest -> hasAllParts(newest, version)).isPresent() || System.nanoTime() - deadline > 0) {
                return report;
            }
            Thread.sleep(PAUSE.toMillis());
        }
    }

    /** While rigs report progress, a campaign may seldom be complete. */
    private static boolean hasAllParts(Report report, long version) {
        return report.complete()
                || (report.version() > version
                        && report.models().values().stream().allMatch(model -> model.version() >= version));
    }
}
