package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.harness.Child;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The wall time of {@code analyze} with a calibrated headline, beside that of another release. */
@Command(name = "calibration", description = "A calibrated design curve, beside another release's.")
public final class CalibrationSpeed implements Callable<Integer> {
    private static final double MIN_SPEEDUP = 3;

    private static final List<List<String>> CASES = List.of(
            List.of("knee", "simulated-limit"),
            List.of("bilinear-lognormal", "simulated-composite"),
            List.of("duplex", "simulated-duplex"),
            List.of("random-fatigue-limit", "simulated-limit"));

    @Option(
            names = "--peer",
            required = true,
            paramLabel = "LAUNCHER",
            description = "The snstream script of the other release.")
    Path peer = Path.of("");

    @Override
    public Integer call() {
        System.out.println("| Headline | Ours | Peer | Times as fast |\n|---|---|---|---|");
        boolean met = true;
        for (List<String> one : CASES) {
            ProgressLog.step("Calibrating %s", one.get(0));
            List<String> arguments = List.of(
                    Child.ROOT
                            .resolve("testdata/simulated/" + one.get(1) + ".csv")
                            .toString(),
                    "--headline",
                    one.get(0));
            double ours = ProcessTime.ofAnalyze(ProcessTime.LAUNCHER, arguments).wallSeconds();
            double theirs =
                    ProcessTime.ofAnalyze(peer.toAbsolutePath(), arguments).wallSeconds();
            System.out.printf(
                    Locale.ROOT, "| `%s` | %.1f s | %.1f s | %.1f |%n", one.get(0), ours, theirs, theirs / ours);
            met &= theirs / ours >= MIN_SPEEDUP;
        }
        return met ? 0 : 1;
    }
}
