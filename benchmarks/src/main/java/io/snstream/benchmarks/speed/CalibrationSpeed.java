package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Child;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hipparchus.stat.descriptive.rank.Median;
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
        ProcessTime.prepare(ProcessTime.LAUNCHER);
        ProcessTime.prepare(peer.toAbsolutePath());
        System.out.println("| Headline | Ours | Peer | Times as fast | Ours with `--json` | Peer | Times as fast |");
        System.out.println("|---|---|---|---|---|---|---|");
        boolean met = true;
        for (List<String> one : CASES) {
            String headline = one.get(0);
            String table = Child.ROOT
                    .resolve("testdata/simulated/" + one.get(1) + ".csv")
                    .toString();
            Medians text = time(headline, List.of(table, "--headline", headline));
            Medians json = time(headline + " with --json", List.of(table, "--headline", headline, "--json"));
            System.out.println("| `" + headline + "` | " + text.cells() + " | " + json.cells() + " |");
            met &= text.speedup() >= MIN_SPEEDUP;
        }
        return met ? 0 : 1;
    }

    private Medians time(String name, List<String> arguments) {
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            ProgressLog.step("Calibrating %s, round %d of %d", name, round + 1, rounds);
            ours[round] = ProcessTime.ofAnalyze(ProcessTime.LAUNCHER, arguments).wallSeconds();
            theirs[round] =
                    ProcessTime.ofAnalyze(peer.toAbsolutePath(), arguments).wallSeconds();
        }
        return new Medians(new Median().evaluate(ours), new Median().evaluate(theirs));
    }

    private record Medians(double ours, double theirs) {
        double speedup() {
            return theirs / ours;
        }

        String cells() {
            return String.format(Locale.ROOT, "%.2f s | %.2f s | %.2f", ours, theirs, speedup());
        }
    }
}
