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
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How often the bounds of the models with a limit hold, on simulated materials that follow them. */
@Command(name = "limits", description = "How often the bounds of knee, random-fatigue-limit and duplex hold.")
public final class CurveCoverage implements Callable<Integer> {
    private static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);
    private static final double LEAST = 0.93;

    /** Like the fit to pyLife's test set, and like that to the laminate. */
    private static final List<Case> CASES = List.of(
            new Case(
                    Models.knee(),
                    new KneeMaterial(new Normal(23.2, -6.95, 0.26), Normal.of(2.523, 0.027)),
                    new double[] {310, 330, 350, 375, 410, 450},
                    24,
                    1e7,
                    new double[] {310, 350, 450}),
            new Case(
                    Models.randomFatigueLimit(),
                    new CurvedMaterial(new Normal(16.15, -5.1, 0.126), Normal.of(2.33, 0.0136)),
                    new double[] {260, 270, 280, 300, 340, 380},
                    24,
                    2e7,
                    new double[] {260, 300, 380}),
            new Case(
                    Models.duplex(),
                    DuplexMaterial.TITANIUM,
                    DuplexMaterial.titaniumStresses(),
                    56,
                    1e10,
                    new double[] {525, 600, 655, 700}));

    @Option(names = "--campaigns", description = "Of each model. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(500, 6);

    @Option(names = "--models", split = ",", description = "Default: all three.")
    List<String> models = List.of();

    @Override
    public Integer call() {
        boolean met = true;
        System.out.println(
                "| Model | Specimens | Fitted | Stress | Plain | As the headline |\n|---|---|---|---|---|---|");
        for (Case one : CASES.stream()
                .filter(one -> models.isEmpty() || models.contains(one.model.id()))
                .toList()) {
            ProgressLog.step("Calibrating the bounds of %s", one.model.id());
            List<Fit> fits = one.fits(campaigns, tests -> tests);
            Runnable done = ProgressLog.counter(fits.size());
            List<Held> all = fits.parallelStream()
                    .map(fit -> {
                        Held held = fit.settled(one::held);
                        done.run();
                        return held;
                    })
                    .toList();
            for (int i = 0; i < one.judged.length; i++) {
                int stress = i;
                double headline = share(all, held -> held.calibrated.get(stress));
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %d | %d | %.0f | %s | %s |%n",
                        one.model.id(),
                        one.specimens,
                        all.size(),
                        one.judged[i],
                        percent(share(all, held -> held.plain.get(stress))),
                        percent(headline));
                met &= headline >= LEAST - ShortForm.samplingError(LEAST, all.size());
            }
        }
        ProgressLog.step("The duplex transition's regions");
        System.out.println("\n| Origins | Fitted | Transition life | Transition strength |\n|---|---|---|---|");
        System.out.println(regions("Known", CASES.get(2).fits(campaigns, tests -> tests)));
        System.out.println(regions("Unknown", CASES.get(2).fits(campaigns, Material::withoutOrigins)));
        return met ? 0 : 1;
    }

    private static String regions(String origins, List<Fit> fits) {
        double life = Math.pow(10, DuplexMaterial.TITANIUM.logTransitionLife());
        double strength = Math.pow(10, DuplexMaterial.TITANIUM.transition().intercept());
        return "| " + origins + " | " + fits.size() + " | "
                + percent(share(fits, fit -> holds(fit, Transition::life, life))) + " | "
                + percent(share(fits, fit -> holds(fit, Transition::strength, strength))) + " |";
    }

    private static boolean holds(Fit fit, Function<Transition, Transition.Variable> variable, double truth) {
        Estimate region = fit.settled(
                best -> variable.apply(best.transition().orElseThrow()).median(DESIGN.confidence()));
        return region.lower() <= truth && truth <= region.upper();
    }

    private record Held(List<Boolean> plain, List<Boolean> calibrated) {}

    private static final class Case {
        private final Model model;
        private final Material material;
        private final double[] stresses;
        private final int specimens;
        private final double runout;
        private final double[] judged;
        private final double[] truth;

        Case(Model model, Material material, double[] stresses, int specimens, double runout, double[] judged) {
            this.model = model;
            this.material = material;
            this.stresses = stresses;
            this.specimens = specimens;
            this.runout = runout;
            this.judged = judged;
            truth = Arrays.stream(judged)
                    .map(stress -> material.life(stress, DESIGN.survival()))
                    .toArray();
        }

        /** Campaigns that cannot carry the model give no bound, and are not counted. */
        List<Fit> fits(int count, UnaryOperator<List<Specimen>> seen) {
            return Campaigns.simulate(
                            count,
                            1,
                            random -> model.fit(
                                    Specimens.of(seen.apply(material.campaign(stresses, specimens, runout, random)))))
                    .stream()
                    .filter(FitOutcome.Fitted.class::isInstance)
                    .map(FitOutcome::orElseThrow)
                    .toList();
        }

        Held held(Fit fit) {
            return new Held(below(fit), below(fit.calibrated()));
        }

        private List<Boolean> below(Fit fit) {
            return IntStream.range(0, judged.length)
                    .mapToObj(i -> fit.characteristicLife(judged[i], DESIGN) <= truth[i])
                    .toList();
        }
    }
}
