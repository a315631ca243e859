package io.snstream.benchmarks.coverage;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.statistics.Models;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.hipparchus.analysis.solvers.BrentSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Simulates campaigns on a known Basquin line, at four stresses and with one run-out count for all, and counts how
 * often the characteristic life lies below the true quantile.
 */
@Command(name = "coverage", description = "How often the straight lines' 95%% bound holds.")
public final class LineCoverage implements Callable<Integer> {
    private static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);
    private static final double[] LEVELS = {260, 300, 350, 400};

    /** The lowest level, the middle of the range, and the highest level. */
    private static final double[] JUDGED = {260, 322, 400};

    private static final double SIGMA = 0.25;
    private static final double LOWEST = 0.935;
    private static final double HIGHEST = 0.97;

    @Option(names = "--campaigns", description = "In each cell. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(10_000, 3000);

    @Override
    public Integer call() {
        System.out.println(
                "| Scatter | Specimens | Run-outs | Fitted | Lowest stress | Middle | Highest stress |\n|---|---|---|---|---|---|---|");
        boolean met = true;
        for (Scatter scatter : Scatter.values()) {
            for (int specimens : new int[] {8, 12, 24}) {
                for (double runouts : new double[] {0, 0.15, 0.3}) {
                    ProgressLog.step("%s, %d specimens, %.0f%% run-outs", scatter.id(), specimens, 100 * runouts);
                    Cell cell = cell(scatter, specimens, runouts, campaigns);
                    System.out.printf(
                            Locale.ROOT,
                            "| %s | %d | %.0f%% | %,d | %s |%n",
                            scatter.id(),
                            specimens,
                            100 * runouts,
                            cell.fitted(),
                            cell.held().stream().map(Campaigns::percent).collect(Collectors.joining(" | ")));
                    double chance = ShortForm.samplingError(DESIGN.confidence(), cell.fitted());
                    met &= cell.held().stream()
                            .allMatch(share -> share >= LOWEST - chance && share <= HIGHEST + chance);
                }
            }
        }
        return met ? 0 : 1;
    }

    /** Campaigns that cannot carry a line give no bound, and are not counted. */
    static Cell cell(Scatter scatter, int specimens, double runouts, int campaigns) {
        double stop = runouts == 0 ? Double.POSITIVE_INFINITY : logRunout(scatter, runouts);
        List<Fit> fits = Campaigns.simulate(
                        campaigns,
                        Objects.hash(scatter.id(), specimens, runouts),
                        random -> Models.basquin(scatter).fit(simulated(scatter, specimens, stop, random)))
                .stream()
                .filter(FitOutcome.Fitted.class::isInstance)
                .map(FitOutcome::orElseThrow)
                .toList();
        List<Double> held = new ArrayList<>();
        for (double stress : JUDGED) {
            double truth = Math.pow(10, location(stress) + SIGMA * scatter.exceededBy(DESIGN.survival()));
            held.add(fits.parallelStream()
                            .filter(fit -> fit.characteristicLife(stress, DESIGN) <= truth)
                            .count()
                    / (double) fits.size());
        }
        return new Cell(fits.size(), held);
    }

    private static Specimens simulated(Scatter scatter, int count, double stop, RandomGenerator random) {
        List<Specimen> specimens = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double stress = LEVELS[i % LEVELS.length];
            double e = scatter == Scatter.LOGNORMAL ? random.nextGaussian() : Math.log(random.nextExponential());
            double logLife = location(stress) + SIGMA * e;
            specimens.add(new Specimen(stress, Math.pow(10, Math.min(logLife, stop)), logLife < stop));
        }
        return Specimens.of(specimens);
    }

    /** The log10 of the count that this share of specimens outlives. */
    private static double logRunout(Scatter scatter, double share) {
        return new BrentSolver()
                .solve(
                        100,
                        stop -> Arrays.stream(LEVELS)
                                        .map(stress -> Math.exp(scatter.logSurvival((stop - location(stress)) / SIGMA)))
                                        .average()
                                        .orElseThrow()
                                - share,
                        3,
                        9);
    }

    private static double location(double stress) {
        return 26 - 8 * Math.log10(stress);
    }

    record Cell(int fitted, List<Double> held) {}
}
