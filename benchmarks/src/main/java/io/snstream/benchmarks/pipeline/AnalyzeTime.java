package io.snstream.benchmarks.pipeline;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Child;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the whole {@code analyze} process on the example table, in turn with a peer. The first run of each is not timed. */
@Command(name = "analyze", description = "The wall time of analyze on the example table, beside a peer's.")
public final class AnalyzeTime implements Callable<Integer> {
    private static final double MAX_RATIO = 0.5;
    private static final String TABLE =
            Child.ROOT.resolve("examples/interlaminar-shear.csv").toString();

    @Option(
            names = "--peer",
            paramLabel = "LAUNCHER",
            description = "The snstream script of another release. Default: this build, started by java -jar.")
    @Nullable
    Path peer;

    private final int rounds = ShortForm.choose(15, 5);

    @Override
    public Integer call() {
        String jar = Child.ROOT
                .resolve("standalone/target/quarkus-app/quarkus-run.jar")
                .toString();
        List<String> peerCommand = peer == null
                ? List.of("java", "-XX:+UseSerialGC", "-Xms160m", "-Xmn96m", "-jar", jar, "analyze", TABLE)
                : List.of(peer.toAbsolutePath().toString(), "analyze", TABLE);
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round <= rounds; round++) {
            ProgressLog.step("Round %d of %d", round, rounds);
            ours.add(seconds(() -> Child.snstream("analyze", TABLE)));
            theirs.add(seconds(() -> Child.start(Map.of(), peerCommand)));
        }
        double median = DelayProbe.percentile(ours.subList(1, ours.size()), 50);
        double peerMedian = DelayProbe.percentile(theirs.subList(1, theirs.size()), 50);
        System.out.printf(
                Locale.ROOT,
                "| Ours | Peer | Ratio, at most 0.5 |%n|---|---|---|%n| %.2f s | %.2f s | %.2f |%n",
                median,
                peerMedian,
                median / peerMedian);
        return median / peerMedian <= MAX_RATIO ? 0 : 1;
    }

    private static double seconds(Supplier<Child> process) {
        long start = System.nanoTime();
        process.get().result();
        return (System.nanoTime() - start) / 1e9;
    }
}
