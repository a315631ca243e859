package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.SpecimenTables;
import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.input.SettingsReader;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Specimen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A whole report with every model and all its bounds, on one thread. The larger campaign has each specimen ten times,
 * with its life and stress varied a little so that no two are alike.
 */
@Command(name = "models", description = "All models with all their bounds, beside R's survreg.fit. Needs R.")
public final class AllModels implements Callable<Integer> {
    private static final double MAX_PEER_FITS = 20_000;
    private static final double MAX_GROWTH = 12;
    private static final int RUNS = ShortForm.choose(3, 2);

    @Parameters(paramLabel = "TABLE")
    Path table = Path.of("");

    @Option(names = "--static-strength", required = true, description = "For the three curves that need one.")
    double staticStrength;

    @Override
    public Integer call() throws IOException {
        List<Specimen> tests = SpecimenTables.list(table);
        double small = seconds(tests, 1, RUNS);
        double large = seconds(tests, 10, 1);
        double peer = Survreg.micros(table, Scatter.LOGNORMAL) / 1e6;
        System.out.printf(
                Locale.ROOT,
                "| Specimens | Time | |%n|---|---|---|%n| %,d | %.1f s | %,.0f R fits |%n| %,d | %.1f s | %.1f times as long |%n",
                tests.size(),
                small,
                small / peer,
                10 * tests.size(),
                large,
                large / small);
        return small / peer <= MAX_PEER_FITS && large / small <= MAX_GROWTH ? 0 : 1;
    }

    /** The time of the last run, so that the others warm it up. */
    private double seconds(List<Specimen> tests, int copies, int runs) {
        Random random = new Random(1);
        List<LogRecord> log = new ArrayList<>(List.of(LogRecord.of(
                "c", SettingsReader.read(Json.object().put("models", "all").put("staticStrength", staticStrength)))));
        for (int i = 0; i < copies * tests.size(); i++) {
            Specimen test = tests.get(i % tests.size());
            double varied = i < tests.size() ? 0 : random.nextGaussian();
            log.addAll(ResultReader.read(Json.write(Json.object()
                    .put("campaign", "c")
                    .put("specimen", "S" + i)
                    .put("stress", test.stress() * (1 + 2e-4 * varied))
                    .put("cycles", test.cycles() * (1 + 0.01 * varied))
                    .put("outcome", test.failed() ? "failure" : "runout"))));
        }
        CampaignState state = Campaign.fold("c", log);
        long nanos = 0;
        for (int run = 0; run < runs; run++) {
            ProgressLog.step("%,d specimens, run %d of %d", copies * tests.size(), run + 1, runs);
            long start = System.nanoTime();
            Analysis analysis = new Analysis((model, time) -> {});
            analysis.update(state);
            Stream.generate(() -> analysis.claimSlowJob(Long.MAX_VALUE))
                    .takeWhile(Optional::isPresent)
                    .forEach(job -> job.orElseThrow().work().run());
            Report report = analysis.update(state);
            nanos = System.nanoTime() - start;
            if (!report.complete()
                    || report.models().values().stream().anyMatch(model -> model.status() == Status.FAILED)) {
                throw new IllegalStateException("a model has failed");
            }
        }
        return nanos / 1e9;
    }
}
