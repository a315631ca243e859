package io.snstream.benchmarks.pipeline;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sends events to 100 campaigns as fast as the broker takes them, and the same through {@link EmptyHops}. */
@Command(name = "throughput", description = "Events a second over 100 campaigns.")
public final class Throughput implements Callable<Integer> {
    private static final int CAMPAIGNS = 100;
    private static final double MIN_SHARE = 0.5;
    private static final int MEASURED = 2;

    @Option(names = "--events", description = "Of each round. Default: ${DEFAULT-VALUE}.")
    int events = ShortForm.choose(150_000, 60_000);

    @Option(names = "--spacing", description = "One event in so many is a final result. Default: ${DEFAULT-VALUE}.")
    int spacing = 20;

    @Option(
            names = "--warm-ups",
            description =
                    "Rounds that do not count. On two cores the JIT compiler needs minutes. Default: ${DEFAULT-VALUE}.")
    int warmUps = 3;

    @Override
    public Integer call() throws InterruptedException, ExecutionException, IOException {
        double rate;
        try (BenchmarkServer bench = BenchmarkServer.start()) {
            rate = rate("snstream", bench::loadRun);
        }
        // On a server of its own, where no slow models are left to take its cores.
        try (BenchmarkServer bench = BenchmarkServer.start();
                EmptyHops hops = EmptyHops.handlers(bench.server().broker())) {
            double peerRate = rate("Empty handlers", hops::loadRun);
            System.out.printf(
                    Locale.ROOT,
                    "%,.0f events a second, and %,.0f with empty handlers: a share of %.2f.%n",
                    rate,
                    peerRate,
                    rate / peerRate);
            return rate / peerRate >= MIN_SHARE ? 0 : 1;
        }
    }

    private double rate(String name, Supplier<LoadRun> loadRun) throws InterruptedException {
        double seconds = 0;
        for (int round = 1; round <= warmUps + MEASURED; round++) {
            ProgressLog.step("%s, round %d of %d", name, round, warmUps + MEASURED);
            double taken = loadRun.get()
                    .send(Workloads.mixed("c" + round, CAMPAIGNS, events, spacing))
                    .seconds();
            ProgressLog.step("%,.0f events a second", events / taken);
            seconds += round <= warmUps ? 0 : taken;
        }
        return MEASURED * events / seconds;
    }
}
