package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.schemas.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares a server after 200,000 progress events with the same after each further million. */
@Command(name = "progress", description = "Heap, disk and restart time as millions of progress events pass.")
public final class ProgressGrowth implements Callable<Integer> {
    private static final int CAMPAIGNS = 10;

    /** Segments are compacted and deleted whole, so what is left varies. */
    private static final double MAX_GROWTH = 1.5;

    @Option(names = "--millions", description = "Default: ${DEFAULT-VALUE}.")
    int millions = ShortForm.choose(2, 1);

    private final int eventsPerRound = ShortForm.choose(1_000_000, 250_000);

    /**
     * Covers the trimming of the rigs' topic, the broker's retention check, and its delay in deleting segments. The short
     * form waits only for compaction, and so does not judge the disk.
     */
    private final Duration cleaning = Duration.ofSeconds(ShortForm.choose(90, 20));

    @Override
    public Integer call() throws InterruptedException, IOException {
        System.out.println("| Events | Heap | Disk | Restart |\n|---|---|---|---|");
        try (BenchmarkServer bench = BenchmarkServer.start()) {
            Footprint first = after(bench, eventsPerRound / 5, 0);
            Footprint last = first;
            for (int i = 1; i <= millions; i++) {
                last = after(bench, eventsPerRound, i);
            }
            double growth =
                    Math.max(last.heapMegabytes / first.heapMegabytes, last.restartSeconds / first.restartSeconds);
            double diskGrowth = ShortForm.choose(last.diskMegabytes / first.diskMegabytes, 0.0);
            return Math.max(growth, diskGrowth) <= MAX_GROWTH ? 0 : 1;
        }
    }

    private Footprint after(BenchmarkServer bench, int events, int round) throws InterruptedException, IOException {
        ProgressLog.step("Sending progress events");
        bench.loadRun().send(IntStream.range(0, events).mapToObj(i -> event(i, round, i >= events - CAMPAIGNS)));
        ProgressLog.step("Waiting for compaction");
        Thread.sleep(cleaning.toMillis());
        Footprint cost = new Footprint(bench.heapMegabytes(), bench.diskMegabytes(), bench.restartSeconds());
        System.out.printf(
                Locale.ROOT,
                "| %,d | %.0f MB | %.0f MB | %.1f s |%n",
                eventsPerRound / 5 + round * eventsPerRound,
                cost.heapMegabytes,
                cost.diskMegabytes,
                cost.restartSeconds);
        return cost;
    }

    /** Three specimens of each campaign keep running. Each campaign's round ends with a result, which the run waits for. */
    private ObjectNode event(int i, int round, boolean last) {
        return Json.object()
                .put("campaign", "long-" + i % CAMPAIGNS)
                .put("specimen", last ? "F" + round : "R" + i % 3)
                .put("stress", 300)
                .put("cycles", 1L + i + (long) round * eventsPerRound)
                .put("outcome", last ? "failure" : "running");
    }

    private record Footprint(double heapMegabytes, double diskMegabytes, double restartSeconds) {}
}
