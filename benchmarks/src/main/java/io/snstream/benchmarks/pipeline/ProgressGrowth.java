package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
    private static final int MILLION = 1_000_000;
    private static final int CAMPAIGNS = 10;

    /** Covers the trimming of the rigs' topic, the broker's retention check, and its delay in deleting segments. */
    private static final Duration CLEANING = Duration.ofSeconds(90);

    /** Segments are compacted and deleted whole, so what is left varies. */
    private static final double MAX_GROWTH = 1.5;

    @Option(names = "--millions", description = "Default: ${DEFAULT-VALUE}.")
    int millions = 2;

    @Override
    public Integer call() throws InterruptedException, IOException {
        System.out.println("| Events | Heap | Disk | Restart |\n|---|---|---|---|");
        try (BenchmarkServer bench = BenchmarkServer.start()) {
            double[] first = after(bench, MILLION / 5, 0);
            double[] last = first;
            for (int i = 1; i <= millions; i++) {
                last = after(bench, MILLION, i);
            }
            double[] end = last;
            return IntStream.range(0, first.length).allMatch(i -> end[i] <= MAX_GROWTH * first[i]) ? 0 : 1;
        }
    }

    private static double[] after(BenchmarkServer bench, int events, int round)
            throws InterruptedException, IOException {
        bench.loadRun().send(IntStream.range(0, events).mapToObj(i -> event(i, round, i >= events - CAMPAIGNS)));
        Thread.sleep(CLEANING.toMillis());
        double[] cost = {bench.heapMegabytes(), bench.diskMegabytes(), bench.restartSeconds()};
        System.out.printf(
                Locale.ROOT,
                "| %,d | %.0f MB | %.0f MB | %.1f s |%n",
                MILLION / 5 + round * MILLION,
                cost[0],
                cost[1],
                cost[2]);
        return cost;
    }

    /** Three specimens of each campaign run on. A result at the end of the round shows that all has passed. */
    private static ObjectNode event(int i, int round, boolean last) {
        return Json.object()
                .put("campaign", "long-" + i % CAMPAIGNS)
                .put("specimen", last ? "F" + round : "R" + i % 3)
                .put("stress", 300)
                .put("cycles", 1L + i + (long) round * MILLION)
                .put("outcome", last ? "failure" : "running");
    }
}
