package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Floods 100 campaigns, and then feeds them at a tenth of the rate that was reached; and the same for {@link EmptyHops}. */
@Command(name = "throughput", description = "Events a second over 100 campaigns, and the delay at a tenth of that.")
public final class Throughput implements Callable<Integer> {
    private static final int CAMPAIGNS = 100;
    private static final double MIN_SHARE = 0.5;
    private static final double MAX_DELAY_RATIO = 5;
    private static final int PACED_SECONDS = 15;
    private static final int MEASURED = 2;

    @Option(names = "--events", description = "Of each flood. Default: ${DEFAULT-VALUE}.")
    int events = 150_000;

    @Option(names = "--spacing", description = "One event in so many is a final result. Default: ${DEFAULT-VALUE}.")
    int spacing = 20;

    @Option(
            names = "--warm-ups",
            description =
                    "Rounds that do not count. On two cores the JIT compiler needs minutes. Default: ${DEFAULT-VALUE}.")
    int warmUps = 3;

    private int runs;

    @Override
    public Integer call() throws InterruptedException, ExecutionException, IOException {
        double rate;
        List<Double> delays;
        try (BenchmarkServer bench = BenchmarkServer.start()) {
            rate = rate(bench::loadRun);
            delays = delays(bench::loadRun, rate / 10);
        }
        // On a server of its own, where no slow models are left to take its cores.
        try (BenchmarkServer bench = BenchmarkServer.start();
                EmptyHops hops = EmptyHops.handlers(bench.server().broker())) {
            double peerRate = rate(hops::loadRun);
            List<Double> peerDelays = delays(hops::loadRun, rate / 10);
            double ratio = DelayProbe.percentile(delays, 99) / DelayProbe.percentile(peerDelays, 99);
            System.out.printf(
                    Locale.ROOT,
                    "%,.0f events a second, and %,.0f with empty handlers: a share of %.2f.%n%n| At %,.0f a second | Median | 99th percentile |%n|---|---|---|%n%s%n%s%n%nThe 99th percentiles are as %.1f to 1.%n",
                    rate,
                    peerRate,
                    rate / peerRate,
                    rate / 10,
                    DelayProbe.row("Empty handlers", peerDelays),
                    DelayProbe.row("snstream", delays),
                    ratio);
            return rate / peerRate >= MIN_SHARE && ratio <= MAX_DELAY_RATIO ? 0 : 1;
        }
    }

    private double rate(Supplier<LoadRun> loadRun) throws InterruptedException {
        double seconds = 0;
        for (int round = -warmUps; round < MEASURED; round++) {
            double taken = loadRun.get().send(load(events)).seconds();
            System.err.printf(Locale.ROOT, "%,.0f events a second%n", events / taken);
            seconds += round < 0 ? 0 : taken;
        }
        return MEASURED * events / seconds;
    }

    private List<Double> delays(Supplier<LoadRun> loadRun, double rate) throws InterruptedException {
        List<Double> delays = new ArrayList<>();
        for (int round = -warmUps; round < MEASURED; round++) {
            List<Double> taken =
                    loadRun.get().send(load((int) (PACED_SECONDS * rate)), rate).delays();
            System.err.println(DelayProbe.row("Round", taken));
            delays.addAll(round < 0 ? List.of() : taken);
        }
        return delays;
    }

    private Stream<ObjectNode> load(int count) {
        return Workloads.mixed("c" + runs++, CAMPAIGNS, count, spacing);
    }
}
