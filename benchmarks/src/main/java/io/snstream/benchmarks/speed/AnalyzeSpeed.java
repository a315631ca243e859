package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Child;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the whole {@code analyze} process on the example table, in turn with a peer. */
@Command(name = "analyze", description = "The wall time of analyze on the example table, beside a peer's.")
public final class AnalyzeSpeed implements Callable<Integer> {
    private static final double MIN_SPEEDUP = 2;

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
        List<String> launcher = peer == null
                ? List.of("java", "-XX:+UseSerialGC", "-Xms160m", "-Xmn96m", "-jar", jar)
                : List.of(peer.toAbsolutePath().toString());
        ProcessTime.prepare(ProcessTime.OURS);
        ProcessTime.prepare(launcher);
        MedianTimes times = MedianTimes.of("The example", launcher, List.of(ProcessTime.EXAMPLE), rounds);
        System.out.printf("| Ours | Peer | Times as fast, at least 2 |%n|---|---|---|%n| %s |%n", times.cells());
        return times.speedup() >= MIN_SPEEDUP ? 0 : 1;
    }
}
