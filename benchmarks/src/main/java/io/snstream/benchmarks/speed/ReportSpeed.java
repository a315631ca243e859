package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.corpus.CorpusFolder;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.statistics.model.Scatter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The processor time of whole {@code analyze} processes on real campaigns, start-up and compilation included. */
@Command(name = "reports", description = "A default report on real campaigns, beside R's survreg.fit. Needs R.")
public final class ReportSpeed implements Callable<Integer> {
    private static final double MAX_PEER_FITS = 600;
    private static final int CAMPAIGNS = 100;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "Of plain tables, one campaign each.")
    Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "TABLE", description = "The table that R fits.")
    Path table = Path.of("");

    private final int rounds = ShortForm.choose(5, 1);

    /** R is timed before and after each round, and the quicker of the two counts. */
    @Override
    public Integer call() throws IOException {
        List<Path> tables = CorpusFolder.sample(CorpusFolder.tables(folder), CAMPAIGNS);
        List<String> arguments = Stream.concat(tables.stream().map(Path::toString), Stream.of("--json"))
                .toList();
        ProcessTime.prepare(ProcessTime.OURS);
        List<String> rows = new ArrayList<>();
        double worst = 0;
        double before = Survreg.micros(table, Scatter.LOGNORMAL);
        for (int round = 1; round <= rounds; round++) {
            ProgressLog.step("Analysing %d campaigns, round %d of %d", tables.size(), round, rounds);
            ProcessTime ours = ProcessTime.ofAnalyze(ProcessTime.OURS, arguments);
            double after = Survreg.micros(table, Scatter.LOGNORMAL);
            double peerMicros = Math.min(before, after);
            double fits = 1e6 * ours.processorSeconds() / tables.size() / peerMicros;
            rows.add(String.format(
                    Locale.ROOT,
                    "| %d | %.2f s | %.2f s | %.0f µs | %.0f |",
                    round,
                    ours.wallSeconds() / tables.size(),
                    ours.processorSeconds() / tables.size(),
                    peerMicros,
                    fits));
            worst = Math.max(worst, fits);
            before = after;
        }
        System.out.println("| Round | Wall time each | Processor time each | R's fit | R fits, at most 600 |");
        System.out.println("|---|---|---|---|---|");
        rows.forEach(System.out::println);
        return worst <= MAX_PEER_FITS ? 0 : 1;
    }
}
