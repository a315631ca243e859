package io.snstream.benchmarks.coverage;

import static io.snstream.benchmarks.coverage.DesignCoverage.DESIGN;
import static io.snstream.benchmarks.simulated.Campaigns.percent;
import static io.snstream.benchmarks.simulated.Campaigns.share;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.benchmarks.simulated.KneeMaterial;
import io.snstream.benchmarks.simulated.Normal;
import io.snstream.schemas.ModelIds;
import io.snstream.statistics.Models;
import io.snstream.statistics.approximation.StressLifeCurve;
import io.snstream.statistics.approximation.TwoSlopes;
import io.snstream.statistics.curve.Bootstrap;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import io.snstream.statistics.spectrum.DamageSum;
import io.snstream.statistics.spectrum.MinerCurves;
import io.snstream.statistics.spectrum.MinerRule;
import io.snstream.statistics.spectrum.Spectrum;
import io.snstream.statistics.spectrum.SpectrumLife;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Simulates campaigns on known curves, and counts how often the design life under an eight-step spectrum lies below
 * Miner's life on the true quantile curve. The sum over the design curve's own points is shown beside it.
 */
@Command(name = "spectrum", description = "How often the 95%% design life under a spectrum holds.")
public final class SpectrumCoverage implements Callable<Integer> {
    private static final double[] STEPS = {0.125, 0.275, 0.425, 0.575, 0.725, 0.85, 0.95, 1};
    private static final double[] COUNTS = {605_000, 280_000, 92_000, 20_000, 2720, 280, 16, 2};

    /** Its damage is done at and somewhat under the lowest tested stresses. */
    private static final Spectrum SPECTRUM = new Spectrum(IntStream.range(0, STEPS.length)
            .mapToObj(i -> new Spectrum.Block(500 * STEPS[i], COUNTS[i]))
            .toList());

    private static final double[] LEVELS = {260, 300, 350, 400};
    private static final double[] CURVED_LEVELS = {210, 240, 280, 330, 400, 500};
    private static final double[] KNEE_LEVELS = {310, 330, 350, 375, 410, 450};
    private static final double SIGMA = 0.25;
    private static final double KNEE_CYCLES = 2e6;
    private static final double Z = -Scatter.LOGNORMAL.exceededBy(DESIGN.survival());
    private static final double MIN_COVERAGE = 0.935;

    @Option(names = "--campaigns", description = "In each row of a line. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(2000, 300);

    @Option(names = "--curved-campaigns", description = "In each row of a curved model. Default: ${DEFAULT-VALUE}.")
    int curvedCampaigns = ShortForm.choose(500, 30);

    @Override
    public Integer call() {
        System.out.println(
                "| Model | Specimens | Run-outs | Rule | Campaigns | Design life holds | Sum of pointwise bounds | Gain in life |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        boolean met = true;
        for (int specimens : new int[] {8, 24}) {
            for (MinerRule rule : MinerRule.values()) {
                met &= line(Scatter.LOGNORMAL, specimens, false, rule);
            }
        }
        met &= line(Scatter.LOGNORMAL, 12, true, MinerRule.ELEMENTARY);
        met &= line(Scatter.LOGNORMAL, 12, true, MinerRule.HAIBACH);
        met &= line(Scatter.WEIBULL, 12, true, MinerRule.ELEMENTARY);
        for (MinerRule rule : MinerRule.values()) {
            met &= knee(rule);
        }
        met &= stromeyer();
        return met ? 0 : 1;
    }

    private boolean line(Scatter scatter, int specimens, boolean runouts, MinerRule rule) {
        StressLifeCurve location = TwoSlopes.line(26, 8);
        StressLifeCurve truth = TwoSlopes.line(26 + SIGMA * scatter.exceededBy(DESIGN.survival()), 8);
        double stop = runouts ? location.life(LEVELS[0]) / 1.5 : Double.POSITIVE_INFINITY;
        return new Row("basquin-" + scatter.id(), rule, SPECTRUM, rule.bend(truth, 8, KNEE_CYCLES))
                .print(campaigns, random -> campaign(location, scatter, LEVELS, specimens, stop, random));
    }

    private boolean knee(MinerRule rule) {
        KneeMaterial material = new KneeMaterial(new Normal(23.2, -6.95, 0.26), Normal.of(2.523, 0.027));
        StressLifeCurve truth = TwoSlopes.line(23.2 - Z * 0.26, 6.95)
                .withKnee(Math.pow(10, 2.523 - Z * 0.027), rule.exponentBelowKnee(6.95));
        return new Row("knee", rule, SPECTRUM.scaled(1.1), truth)
                .print(curvedCampaigns, random -> Specimens.of(material.campaign(KNEE_LEVELS, 36, 1e7, random)));
    }

    /** With the blocks among the tested stresses, where the rule has no part and the model is the truth. */
    private boolean stromeyer() {
        StressLifeCurve location = stress -> 13 - 3.5 * Math.log10(stress - 150);
        Spectrum within = Spectrum.of(
                new Spectrum.Block(230, 1000),
                new Spectrum.Block(290, 100),
                new Spectrum.Block(370, 20),
                new Spectrum.Block(490, 4));
        return new Row("stromeyer-lognormal", MinerRule.ELEMENTARY, within, at -> location.logLife(at) - Z * SIGMA)
                .print(
                        curvedCampaigns,
                        random -> campaign(
                                location, Scatter.LOGNORMAL, CURVED_LEVELS, 18, Double.POSITIVE_INFINITY, random));
    }

    private static Specimens campaign(
            StressLifeCurve location,
            Scatter scatter,
            double[] levels,
            int count,
            double stop,
            RandomGenerator random) {
        return Specimens.of(IntStream.range(0, count)
                .mapToObj(i -> {
                    double stress = levels[i % levels.length];
                    double e = scatter.exceededBy(random.nextDouble(Double.MIN_NORMAL, 1));
                    double life = Math.pow(10, location.logLife(stress) + SIGMA * e);
                    return new Specimen(stress, Math.min(life, stop), life < stop);
                })
                .toList());
    }

    /** {@code pointwise} is NaN where the design curve's own points do not follow the rule. */
    private record Lives(Specimens specimens, double design, double pointwise) {}

    private record Row(String model, MinerRule rule, Spectrum spectrum, StressLifeCurve trueQuantile) {
        /** Campaigns that cannot carry the model, or have no knee for the rule, give no life and are not counted. */
        boolean print(int campaigns, Function<RandomGenerator, Specimens> draw) {
            ProgressLog.step("%s, %s", model, rule);
            double truth = DamageSum.of(spectrum, trueQuantile).life();
            List<Lives> all = Campaigns.simulate(campaigns, 1, random -> lives(draw.apply(random), truth)).stream()
                    .flatMap(Optional::stream)
                    .toList();
            double held = share(all, lives -> lives.design() <= truth);
            double[] gains = all.stream()
                    .mapToDouble(lives -> lives.design() / lives.pointwise())
                    .sorted()
                    .toArray();
            Specimens first = all.get(0).specimens();
            int size = first.failures().size() + first.runouts().size();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %d | %.0f%% | %s | %,d | %s | %s |%n",
                    model,
                    size,
                    all.stream()
                            .mapToDouble(
                                    lives -> 100.0 * lives.specimens().runouts().size() / size)
                            .average()
                            .orElseThrow(),
                    rule.name().toLowerCase(Locale.ROOT),
                    all.size(),
                    percent(held),
                    Double.isNaN(gains[0])
                            ? "|"
                            : percent(share(all, lives -> lives.pointwise() <= truth)) + " | "
                                    + percent(gains[gains.length / 2] - 1));
            return held >= MIN_COVERAGE - ShortForm.samplingError(MIN_COVERAGE, all.size());
        }

        /** Calibration never raises a bound, so it is needed only where the plain one fails. */
        private Optional<Lives> lives(Specimens specimens, double truth) {
            if (!(Models.byId(model, Assumptions.NONE).fit(specimens) instanceof FitOutcome.Fitted fitted)
                    || !fitted.fit().fallsWithStress()) {
                return Optional.empty();
            }
            return fitted.fit()
                    .settled(fit -> lives(specimens, fit)
                            .flatMap(plain -> plain.design() <= truth
                                    ? Optional.of(plain)
                                    : lives(specimens, Bootstrap.ON_ONE_THREAD.calibrate(fit))));
        }

        private Optional<Lives> lives(Specimens specimens, Fit fit) {
            boolean line = ModelIds.isLine(model);
            if (!line && rule != MinerRule.ELEMENTARY && !MinerCurves.hasLimit(fit, DESIGN)) {
                return Optional.empty();
            }
            MinerCurves curves = MinerCurves.of(
                    fit, StressScale.LOGARITHMIC, DESIGN, rule, line ? Double.valueOf(KNEE_CYCLES) : null);
            return Optional.of(new Lives(
                    specimens,
                    SpectrumLife.of(curves, spectrum, 1).designLife(),
                    line && rule == MinerRule.ELEMENTARY
                            ? DamageSum.of(spectrum, stress -> Math.log10(fit.characteristicLife(stress, DESIGN)))
                                    .life()
                            : Double.NaN));
        }
    }
}
