package io.snstream.benchmarks.coverage;

import static io.snstream.benchmarks.simulated.Campaigns.percent;
import static io.snstream.benchmarks.simulated.Campaigns.share;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.benchmarks.simulated.CurvedMaterial;
import io.snstream.benchmarks.simulated.DuplexMaterial;
import io.snstream.benchmarks.simulated.KneeMaterial;
import io.snstream.benchmarks.simulated.Material;
import io.snstream.benchmarks.simulated.Normal;
import io.snstream.statistics.Models;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.random.RandomGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Whether the duplex fit finds its maximum, and whether it sees two branches where there is one. Every campaign has its
 * own random material, 30 to 100 specimens and its own test plan.
 */
@Command(name = "duplex", description = "How often the duplex fit finds its maximum, and how often it is fooled.")
public final class DuplexSearch implements Callable<Integer> {
    private static final double MIN_FOUND = 0.99;
    private static final double MAX_FOOLED = 0.02;
    private static final double RUNOUT = 1e10;

    @Option(names = "--campaigns", description = "In each row. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(500, 100);

    @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Override
    public Integer call() {
        boolean met = true;
        System.out.println(
                "| Origins known | Campaigns | Fitted | Failed | At least as likely as the truth |\n|---|---|---|---|---|");
        for (double known : new double[] {1, 0.5, 0}) {
            ProgressLog.step("Two branches, %.0f%% of the origins known", 100 * known);
            List<Trial> trials = twoBranches(known, campaigns, seed);
            List<Trial> fitted = trials.stream()
                    .filter(trial -> trial.outcome() instanceof FitOutcome.Fitted)
                    .toList();
            long failed = trials.stream()
                    .filter(trial -> trial.outcome().equals(FitOutcome.NOT_CONVERGED))
                    .count();
            double found = share(fitted, Trial::reachesTruth);
            System.out.printf(
                    Locale.ROOT,
                    "| %.0f%% | %d | %d | %d | %s |%n",
                    100 * known,
                    campaigns,
                    fitted.size(),
                    failed,
                    percent(found));
            met &= found >= MIN_FOUND - ShortForm.samplingError(MIN_FOUND, fitted.size()) && failed == 0;
        }
        System.out.println("\n| One branch | Called duplex |\n|---|---|");
        for (Shape shape : Shape.values()) {
            ProgressLog.step("One branch: %s", shape.label);
            double fooled = fooled(shape, campaigns, seed);
            System.out.println("| " + shape.label + " | " + percent(fooled) + " |");
            met &= fooled <= MAX_FOOLED + ShortForm.samplingError(MAX_FOOLED, campaigns);
        }
        return met ? 0 : 1;
    }

    /** Each fit's regions and a design life are computed too, so that any fault in them ends the run. */
    static List<Trial> twoBranches(double known, int count, long seed) {
        return Campaigns.simulate(count, seed, random -> {
            double x = 2.8;
            double plateau = random.nextDouble(0.06, 0.15);
            double surfaceLife = random.nextDouble(5.3, 6.5);
            double limit = random.nextBoolean() ? x - plateau : 0;
            DuplexMaterial material = new DuplexMaterial(
                    Normal.through(x, surfaceLife, -random.nextDouble(8, 35), random.nextDouble(0.15, 0.45)),
                    Normal.through(
                            x,
                            surfaceLife + random.nextDouble(0.8, 2),
                            -random.nextDouble(8, 16),
                            random.nextDouble(0.15, 0.4)),
                    Normal.of(x, random.nextDouble(0.002, 0.015)),
                    Normal.of(limit, random.nextDouble(0.003, 0.012)));
            double[] stresses =
                    Material.stresses(x - plateau - 0.01, x + random.nextDouble(0.04, 0.08), random.nextInt(8, 17));
            Specimens tests = Specimens.of(material.campaign(stresses, random.nextInt(30, 101), RUNOUT, random).stream()
                    .map(test -> random.nextDouble() < known
                            ? test
                            : new Specimen(test.stress(), test.cycles(), test.failed()))
                    .toList());
            FitOutcome outcome = Models.duplex().fit(tests);
            if (outcome instanceof FitOutcome.Fitted fitted) {
                outcome = new FitOutcome.Fitted(fitted.fit().settled(fit -> {
                    fit.transition().orElseThrow().life().median(0.95);
                    fit.characteristicLife(Math.pow(10, x), Tolerance.of(0.97725, 0.95));
                    return fit;
                }));
            }
            return new Trial(outcome, material.logLikelihood(tests));
        });
    }

    static double fooled(Shape shape, int count, long seed) {
        return share(
                Campaigns.simulate(
                        count,
                        seed + shape.label.hashCode(),
                        random -> Models.duplex().fit(oneBranch(shape, random))),
                FitOutcome.Fitted.class::isInstance);
    }

    private static Specimens oneBranch(Shape shape, RandomGenerator random) {
        double sigma = random.nextDouble(0.1, 0.4);
        Normal line = Normal.through(2.5, 6.2, -random.nextDouble(6, 16), sigma);
        Normal limit = Normal.of(2.5, random.nextDouble(0.005, 0.025));
        double[] stresses = Material.stresses(2.48, 2.7, random.nextInt(5, 15));
        int specimens = random.nextInt(30, 101);
        Material material = switch (shape) {
            case LINE -> new KneeMaterial(line, Normal.of(0, 0.01));
            case WEIBULL -> new KneeMaterial(new Normal(line.intercept(), line.slope(), 0), Normal.of(0, 0.01));
            case KNEE -> new KneeMaterial(line, limit);
            case CURVED ->
                new CurvedMaterial(
                        Normal.through(2, 5.5, -random.nextDouble(1.5, 5), sigma / 2), Normal.of(2.42, limit.sigma()));
        };
        List<Specimen> tests =
                material.campaign(stresses, specimens, shape == Shape.WEIBULL ? Material.NEVER : 2e7, random);
        return Specimens.of(
                shape != Shape.WEIBULL
                        ? tests
                        : tests.stream()
                                .map(test -> Specimen.failure(
                                        test.stress(), test.cycles() * Math.pow(random.nextExponential(), 2 * sigma)))
                                .toList());
    }

    enum Shape {
        LINE("A lognormal line"),
        WEIBULL("A Weibull line"),
        KNEE("A knee"),
        CURVED("A random fatigue limit");

        private final String label;

        Shape(String label) {
            this.label = label;
        }
    }

    record Trial(FitOutcome outcome, double truth) {
        boolean reachesTruth() {
            return outcome.orElseThrow().logLikelihood() >= truth;
        }
    }
}
