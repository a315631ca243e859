package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Child;
import java.nio.file.Path;
import java.util.List;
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

    private final int rounds = ShortForm.choose(7, 1);

    /** The target is for the terminal's report. JSON also holds the convergence history, and is shown beside it. */
    @Override
    public Integer call() {
        List<String> launcher = List.of(peer.toAbsolutePath().toString());
        ProcessTime.prepare(ProcessTime.OURS);
        ProcessTime.prepare(launcher);
        System.out.println("| Headline | Ours | Peer | Times as fast | Ours with `--json` | Peer | Times as fast |");
        System.out.println("|---|---|---|---|---|---|---|");
        boolean met = true;
        for (List<String> one : CASES) {
            String headline = one.get(0);
            String table = Child.ROOT
                    .resolve("testdata/simulated/" + one.get(1) + ".csv")
                    .toString();
            MedianTimes text = MedianTimes.of(headline, launcher, List.of(table, "--headline", headline), rounds);
            MedianTimes json = MedianTimes.of(
                    headline + " with --json", launcher, List.of(table, "--headline", headline, "--json"), rounds);
            System.out.println("| `" + headline + "` | " + text.cells() + " | " + json.cells() + " |");
            met &= text.speedup() >= MIN_SPEEDUP;
        }
        return met ? 0 : 1;
    }
}
