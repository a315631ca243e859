package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Sends 100 results and 1,900 progress events a second to 100 campaigns, and times each result to the first report that
 * has it in the design curve. The same events then go through {@link EmptyHops}. The campaigns go on from run to run.
 */
@Command(name = "load", description = "The delay at 100 results and 1,900 progress events a second, beside empty hops.")
public final class DelayUnderLoad implements Callable<Integer> {
    private static final int CAMPAIGNS = 100;
    private static final int EVENTS_PER_SECOND = 2000;
    private static final int EVENTS_PER_RESULT = 20;
    private static final double MAX_RATIO = 5;

    /** The warm-up is in parts, or this process would compile its code for ending and starting a run during the first. */
    private static final int WARM_UP_PART_SECONDS = 30;

    @Option(names = "--runs", description = "Default: ${DEFAULT-VALUE}.")
    int runs = ShortForm.choose(5, 1);

    @Option(names = "--seconds", description = "Of each run. Default: ${DEFAULT-VALUE}.")
    int seconds = ShortForm.choose(20, 15);

    @Option(names = "--warm-up", description = "Seconds of load for the JIT compiler. Default: ${DEFAULT-VALUE}.")
    int warmUpSeconds = ShortForm.choose(120, 30);

    @Override
    public Integer call() throws InterruptedException, ExecutionException, IOException {
        List<List<Double>> ours;
        List<List<Double>> peer;
        try (BenchmarkServer bench = BenchmarkServer.start()) {
            ours = delays("snstream", bench::loadRun);
        }
        // On a server of its own, where no slow models are left to take its cores.
        try (BenchmarkServer bench = BenchmarkServer.start();
                EmptyHops hops = EmptyHops.handlers(bench.server().broker())) {
            peer = delays("Empty handlers", hops::loadRun);
        }
        System.out.println("| Run | Median | Empty handlers | 99th percentile | Empty handlers | Ratio, at most 5 |");
        System.out.println("|---|---|---|---|---|---|");
        double worst = 0;
        for (int run = 0; run < runs; run++) {
            double tail = DelayProbe.percentile(ours.get(run), 99);
            double peerTail = DelayProbe.percentile(peer.get(run), 99);
            worst = Math.max(worst, tail / peerTail);
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.0f ms | %.0f ms | %.0f ms | %.0f ms | %.1f |%n",
                    run + 1,
                    DelayProbe.percentile(ours.get(run), 50),
                    DelayProbe.percentile(peer.get(run), 50),
                    tail,
                    peerTail,
                    tail / peerTail);
        }
        return worst <= MAX_RATIO ? 0 : 1;
    }

    /** The delays of each run, in milliseconds. */
    private List<List<Double>> delays(String name, Supplier<LoadRun> loadRun) throws InterruptedException {
        int count = (warmUpSeconds + runs * seconds) * EVENTS_PER_SECOND;
        Iterator<ObjectNode> events =
                Workloads.mixed("c", CAMPAIGNS, count, EVENTS_PER_RESULT).iterator();
        for (int left = warmUpSeconds; left > 0; left -= WARM_UP_PART_SECONDS) {
            ProgressLog.step("%s, warming up", name);
            send(loadRun.get(), events, Math.min(left, WARM_UP_PART_SECONDS));
        }
        List<List<Double>> delays = new ArrayList<>();
        for (int run = 1; run <= runs; run++) {
            ProgressLog.step("%s, run %d of %d", name, run, runs);
            delays.add(send(loadRun.get(), events, seconds));
        }
        return delays;
    }

    private static List<Double> send(LoadRun run, Iterator<ObjectNode> events, long duration)
            throws InterruptedException {
        List<Double> delays = run.send(
                        Stream.generate(events::next).limit(duration * EVENTS_PER_SECOND), EVENTS_PER_SECOND)
                .delays();
        ProgressLog.step(
                "Median %.0f ms, 99th percentile %.0f ms",
                DelayProbe.percentile(delays, 50), DelayProbe.percentile(delays, 99));
        return delays;
    }
}
