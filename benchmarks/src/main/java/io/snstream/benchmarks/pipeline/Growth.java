package io.snstream.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Standalone;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.CampaignSummary;
import io.snstream.schemas.report.Report;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.awaitility.Awaitility;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What ten times as much costs, each size on a new server with the default models and the default heap of 1 GB. */
@Command(name = "growth", description = "Time and memory for ten times the campaigns or the specimens.")
public final class Growth implements Callable<Integer> {
    private static final double MAX_RATIO = 12;
    private static final int SPECIMENS = 30;

    @Parameters(description = "One of ${COMPLETION-CANDIDATES}.")
    Of what = Of.CAMPAIGNS;

    @Option(names = "--from", description = "The smaller size. Default: ${DEFAULT-VALUE}.")
    int from = ShortForm.choose(1000, 100);

    /** How many campaigns warm the server up. Their complete reports are copied later. */
    private final int warmUps = ShortForm.choose(20, 4);

    @Override
    public Integer call() throws InterruptedException, ExecutionException, IOException {
        System.out.println(
                "| Size | Empty handlers | Ours | More heap | All heap | Restart |\n|---|---|---|---|---|---|");
        Cost small = cost(from);
        Cost large = cost(10 * from);
        double time = large.seconds / small.seconds;
        double memory = large.megabytes / small.megabytes;
        System.out.printf(Locale.ROOT, "| Ratio | | %.1f | %.1f | | |%n", time, memory);
        return time <= MAX_RATIO && memory <= MAX_RATIO ? 0 : 1;
    }

    private Cost cost(int size) throws InterruptedException, ExecutionException, IOException {
        Supplier<Stream<ObjectNode>> load = () -> switch (what) {
            case CAMPAIGNS -> Workloads.results("c", size, SPECIMENS);
            case SPECIMENS -> Workloads.nearLimit("c", size);
            case LINE -> Workloads.results("c", 1, size);
        };
        try (BenchmarkServer bench = BenchmarkServer.start()) {
            double peer;
            try (EmptyHops hops = EmptyHops.handlers(bench.server().broker())) {
                ProgressLog.step("Size %,d, empty handlers", size);
                hops.loadRun().send(Workloads.results("warm", from, SPECIMENS));
                peer = hops.loadRun().send(load.get()).seconds();
            }
            ProgressLog.step("Size %,d, warming up", size);
            bench.loadRun().untilComplete().send(Workloads.results("warm", warmUps, SPECIMENS));
            ProgressLog.step("Size %,d, snstream", size);
            double before = bench.heapMegabytes();
            double seconds = what == Of.CAMPAIGNS
                    ? bench.loadRun().send(load.get()).seconds()
                    : bench.loadRun().untilComplete().send(load.get()).secondsToComplete();
            completeByCopies(bench.server());
            double heap = bench.heapMegabytes();
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.2f s | %.1f s | %.0f MB | %.0f MB | %.0f s |%n",
                    size,
                    peer,
                    seconds,
                    heap - before,
                    heap,
                    bench.restartSeconds());
            return new Cost(seconds, heap - before);
        }
    }

    /**
     * The slow models of 10,000 campaigns take hours. So that the heap is that of the end, each campaign that still
     * waits for them is given a copy of another's complete report: again, if one of its own overtakes the copy.
     */
    private void completeByCopies(Standalone server) {
        ProgressLog.step("Copying complete reports");
        List<String> originals = IntStream.range(0, warmUps)
                .mapToObj(i -> server.http().report("warm-" + i, Report::complete))
                .toList();
        Awaitility.await()
                .atMost(Duration.ofMinutes(10))
                .pollInterval(Duration.ofSeconds(5))
                .until(() -> {
                    List<CampaignSummary> waiting = incomplete(server);
                    copy(originals, waiting, server);
                    return waiting.isEmpty();
                });
    }

    private static void copy(List<String> originals, List<CampaignSummary> waiting, Standalone server)
            throws InterruptedException, ExecutionException {
        try (var producer = server.broker().producer()) {
            for (int i = 0; i < waiting.size(); i++) {
                CampaignSummary one = waiting.get(i);
                String copy = originals
                        .get(i % originals.size())
                        .replaceFirst(
                                "\"campaign\":\"[^\"]+\",\"version\":\\d+",
                                "\"campaign\":\"" + one.campaign() + "\",\"version\":" + one.version());
                producer.send(new ProducerRecord<>(Topics.REPORTS, one.campaign(), copy.getBytes(UTF_8)))
                        .get();
            }
        }
    }

    private static List<CampaignSummary> incomplete(Standalone server) {
        byte[] list = server.http().get("/api/v1/campaigns").body().getBytes(UTF_8);
        return Stream.of(Json.read(list, CampaignSummary[].class))
                .filter(campaign -> !campaign.complete())
                .toList();
    }

    /** What is multiplied by ten. Campaigns are timed to their design curves, and specimens to the complete report. */
    enum Of {
        CAMPAIGNS,
        /** Of a steel with a fatigue limit. */
        SPECIMENS,
        /** The specimens of a straight line. */
        LINE
    }

    private record Cost(double seconds, double megabytes) {}
}
