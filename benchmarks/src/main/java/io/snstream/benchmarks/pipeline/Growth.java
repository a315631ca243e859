package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What ten times as much costs, each size on a new server with the default heap of 1 GB. */
@Command(name = "growth", description = "Time and memory for ten times the campaigns or the specimens.")
public final class Growth implements Callable<Integer> {
    private static final double MOST = 12;
    private static final int SPECIMENS = 30;

    @Parameters(description = "One of ${COMPLETION-CANDIDATES}.")
    Of what = Of.CAMPAIGNS;

    @Option(names = "--from", description = "The smaller size. Default: ${DEFAULT-VALUE}.")
    int from = 1000;

    @Override
    public Integer call() throws InterruptedException, ExecutionException, IOException {
        System.out.println(
                "| Size | Empty handlers | Design curves | Complete | More heap | All heap | Restart |\n|---|---|---|---|---|---|---|");
        double[] small = cost(from);
        double[] large = cost(10 * from);
        double[] ratios = IntStream.range(0, small.length)
                .mapToDouble(i -> large[i] / small[i])
                .toArray();
        System.out.printf(Locale.ROOT, "| Ratio | | %.1f | %.1f | %.1f | | |%n", ratios[0], ratios[1], ratios[2]);
        return Arrays.stream(ratios).allMatch(ratio -> ratio <= MOST) ? 0 : 1;
    }

    private double[] cost(int size) throws InterruptedException, ExecutionException, IOException {
        Supplier<Stream<ObjectNode>> load =
                () -> what == Of.CAMPAIGNS ? Loads.results("c", size, SPECIMENS) : Loads.results("c", 1, size);
        try (Bench bench = Bench.start()) {
            double peer;
            try (EmptyHops hops = EmptyHops.handlers(bench.server().broker())) {
                hops.flood().send(Loads.results("warm", 100, SPECIMENS), Double.POSITIVE_INFINITY);
                peer = hops.flood().send(load.get(), Double.POSITIVE_INFINITY).seconds();
            }
            bench.flood().send(Loads.results("warm", 100, SPECIMENS), Double.POSITIVE_INFINITY);
            double before = bench.heapMegabytes();
            Flood flood = bench.flood().send(load.get(), Double.POSITIVE_INFINITY);
            double heap = bench.heapMegabytes();
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.2f s | %.2f s | %.1f s | %.1f MB | %.0f MB | %.0f s |%n",
                    size,
                    peer,
                    flood.seconds(),
                    flood.secondsToComplete(),
                    heap - before,
                    heap,
                    bench.restartSeconds());
            return new double[] {flood.seconds(), flood.secondsToComplete(), heap - before};
        }
    }

    /** What there is more of. */
    enum Of {
        CAMPAIGNS,
        SPECIMENS
    }
}
