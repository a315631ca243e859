package io.snstream.benchmarks.pipeline;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Times one result at a time, from the rigs' topic to the first report that has it in a fitted headline, in turn with
 * the same message through {@link EmptyHops}.
 */
@Command(name = "delay", description = "From a result to its published design curve, beside empty Kafka hops.")
public final class Delay implements Callable<Integer> {
    private static final double MAX_RATIO = 3;

    @Option(names = "--campaigns", description = "Of 24 specimens. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(6, 1);

    private final int peerWarmUps = ShortForm.choose(1500, 300);

    @Override
    public Integer call() throws InterruptedException, ExecutionException, IOException {
        try (BenchmarkServer bench = BenchmarkServer.start();
                EmptyHops hops = EmptyHops.handlers(bench.server().broker());
                EmptyHops clients = EmptyHops.bareClients(bench.server().broker());
                TimedRoute bare = clients.route();
                TimedRoute empty = hops.route();
                DelayProbe probe = new DelayProbe(bench.server().broker())) {
            List<Double> ours = new ArrayList<>();
            List<Double> peer = new ArrayList<>();
            List<Double> least = new ArrayList<>();
            probe.warmUp(bench.server().http());
            ProgressLog.step("Warming up the peers");
            for (int i = 0; i < peerWarmUps; i++) {
                empty.time("warm-up", probe.lastMessage(), value -> true);
                bare.time("warm-up", probe.lastMessage(), value -> true);
            }
            for (int round = 0; round < campaigns; round++) {
                ProgressLog.step("Campaign %d of %d", round + 1, campaigns);
                for (double millis : probe.campaign()) {
                    ours.add(millis);
                    Thread.sleep(DelayProbe.PAUSE.toMillis());
                    peer.add(empty.time("campaign-" + round, probe.lastMessage(), value -> true));
                    Thread.sleep(DelayProbe.PAUSE.toMillis());
                    least.add(bare.time("campaign-" + round, probe.lastMessage(), value -> true));
                }
            }
            System.out.println("| | Median | 99th percentile |\n|---|---|---|");
            System.out.println(DelayProbe.row("Bare Kafka clients", least));
            System.out.println(DelayProbe.row("Empty handlers", peer));
            System.out.println(DelayProbe.row("snstream", ours));
            double ratio = DelayProbe.percentile(ours, 50) / DelayProbe.percentile(peer, 50);
            System.out.printf(
                    Locale.ROOT,
                    "%nOur median is %.2f times that of the empty handlers, over %,d results.%n",
                    ratio,
                    ours.size());
            return ratio <= MAX_RATIO ? 0 : 1;
        }
    }
}
