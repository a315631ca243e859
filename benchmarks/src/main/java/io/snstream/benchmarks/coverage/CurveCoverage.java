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
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How often the bounds of the models with a limit hold, on simulated materials that follow them. */
@Command(name = "limits", description = "How often the bounds of knee, random-fatigue-limit and duplex hold.")
public final class CurveCoverage implements Callable<Integer> {
    /** As in the campaign of Paolino et al. */
    private static final int PAPER_SPECIMENS = 56;

    /** Like the fit to pyLife's test set, and like that to the laminate. */
    private static final List<Case> CASES = List.of(
            new Case(
                    Models.knee(),
                    new KneeMaterial(new Normal(23.2, -6.95, 0.26), Normal.of(2.523, 0.027)),
                    new double[] {310, 330, 350, 375, 410, 450},
                    List.of(12, 24),
                    1e7,
                    List.of(310.0, 350.0, 450.0)),
            new Case(
                    Models.randomFatigueLimit(),
                    new CurvedMaterial(new Normal(16.15, -5.1, 0.126), Normal.of(2.33, 0.0136)),
                    new double[] {260, 270, 280, 300, 340, 380},
                    List.of(12, 24),
                    2e7,
                    List.of(260.0, 300.0, 380.0)),
            new Case(
                    Models.duplex(),
                    DuplexMaterial.TITANIUM,
                    DuplexMaterial.titaniumStresses(),
                    List.of(12, 24, PAPER_SPECIMENS),
                    1e10,
                    List.of(525.0, 600.0, 655.0, 700.0)));

    @Option(names = "--campaigns", description = "In each row. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(400, 8);

    @Option(names = "--models", split = ",", description = "Default: all three.")
    List<String> models = List.of();

    @Override
    public Integer call() {
        boolean met = true;
        System.out.println(DesignCoverage.HEADING);
        for (Case one : CASES.stream()
                .filter(one -> models.isEmpty() || models.contains(one.model.id()))
                .toList()) {
            for (int size : one.sizes) {
                met &= new DesignCoverage(
                                one.model,
                                size,
                                one.judged,
                                stress -> one.material.life(stress, DesignCoverage.DESIGN.survival()))
                        .print(
                                campaigns,
                                random -> Specimens.of(one.material.campaign(one.stresses, size, one.runout, random)));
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
                best -> variable.apply(best.transition().orElseThrow()).median(DesignCoverage.DESIGN.confidence()));
        return region.lower() <= truth && truth <= region.upper();
    }

    private static final class Case {
        private final Model model;
        private final Material material;
        private final double[] stresses;
        private final List<Integer> sizes;
        private final double runout;
        private final List<Double> judged;

        Case(
                Model model,
                Material material,
                double[] stresses,
                List<Integer> sizes,
                double runout,
                List<Double> judged) {
            this.model = model;
            this.material = material;
            this.stresses = stresses;
            this.sizes = sizes;
            this.runout = runout;
            this.judged = judged;
        }

        /** Campaigns that cannot carry the model give no bound, and are not counted. */
        List<Fit> fits(int count, UnaryOperator<List<Specimen>> seen) {
            return Campaigns.simulate(
                            count,
                            1,
                            random -> model.fit(Specimens.of(
                                    seen.apply(material.campaign(stresses, PAPER_SPECIMENS, runout, random)))))
                    .stream()
                    .filter(FitOutcome.Fitted.class::isInstance)
                    .map(FitOutcome::orElseThrow)
                    .toList();
        }
    }
}
