package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.simulated.Normal;
import io.snstream.benchmarks.simulated.SpecimenTables;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Specimens;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The duplex fit beside the paper's method, and the random fatigue-limit fit beside R's straight line. */
@Command(name = "curves", description = "The duplex and random fatigue-limit fits beside their peers. Needs R.")
public final class CurveSpeed implements Callable<Integer> {
    private static final double MIN_SPEEDUP = 50;
    private static final double MAX_PEER_FITS = 100;

    @Parameters(index = "0", paramLabel = "DUPLEX_TABLE", description = "Drawn from the parameters of Paolino et al.")
    Path duplex = Path.of("");

    @Parameters(index = "1", paramLabel = "TABLE")
    Path table = Path.of("");

    @Override
    public Integer call() throws RunnerException, IOException {
        Specimens tests = SpecimenTables.specimens(duplex);
        double[] ours = DuplexFits.solve(tests);
        double[] paper = PaperMethod.solve(tests, Normal.HIPPARCHUS);
        double[] tolerances = {
            PaperMethod.LIKELIHOOD, PaperMethod.LIFE, PaperMethod.LIFE, PaperMethod.STRENGTH, PaperMethod.STRENGTH
        };
        boolean agree = IntStream.range(0, ours.length).allMatch(i -> Math.abs(ours[i] - paper[i]) <= tolerances[i]);
        Jmh fits = Jmh.run(DuplexFits.class, duplex);
        double speedup = fits.of("paper") / fits.of("ours");
        double limit = Jmh.run(LimitFits.class, table).of("fit");
        double peer = Survreg.micros(table, Scatter.LOGNORMAL);
        System.out.printf(
                Locale.ROOT,
                """
                | | Ours | Peer | Ratio |
                |---|---|---|---|
                | Duplex fit with both regions | %.1f ms | %.0f ms | %.0f times as fast |
                | The same, with our normal tail lent to the peer | | %.0f ms | %.0f times as fast |
                | Random fatigue-limit fit | %.1f ms | %.2f ms | %.0f R fits |

                The two duplex results %s.
                """,
                fits.of("ours") / 1e3,
                fits.of("paper") / 1e3,
                speedup,
                fits.of("paperWithOurTail") / 1e3,
                fits.of("paperWithOurTail") / fits.of("ours"),
                limit / 1e3,
                peer / 1e3,
                limit / peer,
                agree ? "agree" : "differ: " + Arrays.toString(ours) + " and " + Arrays.toString(paper));
        return agree && speedup >= MIN_SPEEDUP && limit / peer <= MAX_PEER_FITS ? 0 : 1;
    }
}
