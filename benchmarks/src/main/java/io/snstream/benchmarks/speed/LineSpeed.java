package io.snstream.benchmarks.speed;

import io.snstream.statistics.model.Scatter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The straight lines beside R, and what the incremental refit saves. */
@Command(name = "lines", description = "Straight-line fits beside R's survreg.fit. Needs R with its survival package.")
public final class LineSpeed implements Callable<Integer> {
    private static final double MIN_SPEEDUP = 20;
    private static final double MAX_PEER_FITS = 10;

    @Parameters(paramLabel = "TABLE")
    Path table = Path.of("");

    @Override
    public Integer call() throws RunnerException {
        Jmh fits = Jmh.run(LineFits.class, table);
        boolean met = true;
        System.out.println(
                "| Scatter | R's fit | Our fit | Times as fast | With the characteristic curve | With the median's band too |\n|---|---|---|---|---|---|");
        for (Scatter scatter : Scatter.values()) {
            double peer = Survreg.micros(table, scatter);
            double fit = fits.of("fit " + scatter);
            double whole = fits.of("wholeCurve " + scatter) / peer;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f µs | %.1f µs | %.0f | %.1f R fits | %.1f R fits |%n",
                    scatter.id(),
                    peer,
                    fit,
                    peer / fit,
                    fits.of("characteristicCurve " + scatter) / peer,
                    whole);
            met &= peer / fit >= MIN_SPEEDUP && whole <= MAX_PEER_FITS;
        }
        Jmh refits = Jmh.run(Refits.class, table);
        System.out.println(
                "\n| Scatter | Specimens | From cold | Incremental | Times as fast |\n|---|---|---|---|---|");
        for (Scatter scatter : Scatter.values()) {
            for (int size : new int[] {100, 10_000}) {
                double cold = refits.of("cold " + scatter + " " + size);
                double incremental = refits.of("incremental " + scatter + " " + size);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %,.1f µs | %,.1f µs | %.1f |%n",
                        scatter.id(),
                        size,
                        cold,
                        incremental,
                        cold / incremental);
            }
        }
        Jmh tails = Jmh.run(NormalTails.class, table);
        System.out.printf(
                Locale.ROOT,
                "%nOur normal tail is %.0f times as fast as Hipparchus's.%n",
                tails.of("hipparchus") / tails.of("ours"));
        return met ? 0 : 1;
    }
}
