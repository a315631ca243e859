package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.corpus.CorpusFolder;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.statistics.model.Scatter;
import java.io.IOException;
import java.nio.file.Path;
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

    @Override
    public Integer call() throws IOException {
        List<Path> tables = CorpusFolder.sample(CorpusFolder.tables(folder), CAMPAIGNS);
        ProgressLog.step("Analysing %d campaigns", tables.size());
        ProcessTime.prepare(ProcessTime.LAUNCHER);
        ProcessTime ours = ProcessTime.ofAnalyze(
                ProcessTime.LAUNCHER,
                Stream.concat(tables.stream().map(Path::toString), Stream.of("--json"))
                        .toList());
        double peer = Survreg.micros(table, Scatter.LOGNORMAL) / 1e6;
        double fits = ours.processorSeconds() / tables.size() / peer;
        System.out.printf(
                Locale.ROOT,
                "| Campaigns | Wall time each | Processor time each | R's fit | R fits, at most 600 |%n|---|---|---|---|---|%n| %d | %.2f s | %.2f s | %.0f µs | %.0f |%n",
                tables.size(),
                ours.wallSeconds() / tables.size(),
                ours.processorSeconds() / tables.size(),
                1e6 * peer,
                fits);
        return fits <= MAX_PEER_FITS ? 0 : 1;
    }
}
