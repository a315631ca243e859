package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.DuplexMaterial;
import io.snstream.harness.Http;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Report;
import io.snstream.statistics.specimen.Specimen;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times results while the service is otherwise idle, and in turn while a duplex campaign is refitted without pause. */
@Command(
        name = "interference",
        description = "The delay of one campaign while a duplex campaign is refitted continuously.")
public final class Interference implements Callable<Integer> {
    private static final double MAX_RATIO = 2;
    private static final String BUSY = "busy";
    private static final Duration BETWEEN_CORRECTIONS = Duration.ofMillis(100);

    @Option(names = "--campaigns", description = "Of 24 specimens, in each state. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(5, 1);

    private final Random random = new Random(1);

    @Override
    public Integer call() throws InterruptedException, ExecutionException, IOException {
        try (BenchmarkServer bench = BenchmarkServer.start();
                DelayProbe probe = new DelayProbe(bench.server().broker())) {
            Http http = bench.server().http();
            http.send("PUT", "/api/v1/campaigns/" + BUSY + "/settings", "{\"headline\": \"duplex\"}");
            List<Specimen> tests =
                    DuplexMaterial.TITANIUM.campaign(DuplexMaterial.titaniumStresses(), 56, 1e10, random);
            IntStream.range(0, tests.size()).forEach(i -> send(http, i, tests.get(i), 1));
            List<Double> idle = new ArrayList<>();
            List<Double> busy = new ArrayList<>();
            probe.warmUp(http);
            for (int round = 0; round < campaigns; round++) {
                ProgressLog.step("Campaign %d of %d, idle", round + 1, campaigns);
                http.report(BUSY, Report::complete);
                idle.addAll(probe.campaign());
                ProgressLog.step("Campaign %d of %d, beside the duplex campaign", round + 1, campaigns);
                ScheduledExecutorService corrector = Executors.newSingleThreadScheduledExecutor();
                Future<?> corrections = corrector.scheduleAtFixedRate(
                        () -> send(http, 0, tests.get(0), random.nextDouble(0.9, 1)),
                        0,
                        BETWEEN_CORRECTIONS.toMillis(),
                        TimeUnit.MILLISECONDS);
                busy.addAll(probe.campaign());
                if (corrections.isDone()) {
                    corrections.get();
                }
                corrector.shutdown();
            }
            System.out.println("| | Median | 99th percentile |\n|---|---|---|");
            System.out.println(DelayProbe.row("Idle", idle));
            System.out.println(DelayProbe.row("With the duplex campaign", busy));
            double ratio = DelayProbe.percentile(busy, 50) / DelayProbe.percentile(idle, 50);
            System.out.printf(Locale.ROOT, "%nThe medians are as %.2f to 1.%n", ratio);
            return ratio <= MAX_RATIO ? 0 : 1;
        }
    }

    private static void send(Http http, int index, Specimen test, double lifeFactor) {
        ObjectNode result = Json.object()
                .put("campaign", BUSY)
                .put("specimen", "T" + index)
                .put("stress", test.stress())
                .put("cycles", test.cycles() * lifeFactor)
                .put("outcome", test.failed() ? "failure" : "runout");
        if (test.failed()) {
            result.put("origin", Json.name(test.origin()));
        }
        String answer = http.send("POST", "/api/v1/results", result.toString()).body();
        if (!answer.contains("accepted")) {
            throw new IllegalStateException(answer);
        }
    }
}
