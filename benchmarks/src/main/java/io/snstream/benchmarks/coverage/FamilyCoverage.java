package io.snstream.benchmarks.coverage;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.benchmarks.simulated.Tables;
import io.snstream.harness.Child;
import io.snstream.schemas.ModelIds;
import io.snstream.statistics.Models;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * How often each curved family's plain likelihood-ratio bound holds. The truth is the family's own fit to a simulated
 * composite, from which campaigns are drawn by inversion, at six levels and with one run-out count.
 */
@Command(name = "families", description = "How often each curved family's approximate bound holds.")
public final class FamilyCoverage implements Callable<Integer> {
    private static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);
    private static final double[] LEVELS = {500, 440, 380, 330, 290, 260};
    private static final double JUDGED = 350;
    private static final double RUNOUT = 1e7;
    private static final int STATIC_TESTS = 6;

    @Option(names = "--campaigns", description = "In each cell. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(400, 20);

    @Override
    public Integer call() throws IOException {
        Specimens composite = Tables.specimens(Child.ROOT.resolve("testdata/simulated/simulated-composite.csv"));
        System.out.println("| Model | 12 specimens | 24 | 100 |\n|---|---|---|---|");
        AtomicInteger failed = new AtomicInteger();
        for (Model model : Models.all(Assumptions.NONE)) {
            if (!ModelIds.isLine(model.id())
                    && !model.id().equals("duplex")
                    && model.fit(composite) instanceof FitOutcome.Fitted truth) {
                System.out.println("| `" + model.id() + "` | "
                        + IntStream.of(12, 24, 100)
                                .mapToObj(size -> cell(model, truth.fit(), composite, size, failed))
                                .collect(Collectors.joining(" | "))
                        + " |");
            }
        }
        System.out.println("\n" + failed + " fits failed.");
        return failed.get() == 0 ? 0 : 1;
    }

    /** The share, and in brackets how many campaigns could carry the model if not all did. */
    private String cell(Model model, Fit truth, Specimens composite, int size, AtomicInteger failed) {
        ProgressLog.step("%s with %d specimens", model.id(), size);
        double quantile = truth.life(JUDGED, DESIGN.survival());
        List<Boolean> held = Campaigns.simulate(campaigns, size, random -> {
                    FitOutcome outcome = model.fit(drawn(model, truth, composite, size, random));
                    failed.addAndGet(outcome.equals(FitOutcome.NOT_CONVERGED) ? 1 : 0);
                    return outcome instanceof FitOutcome.Fitted fitted
                            ? Optional.of(
                                    fitted.fit().settled(fit -> fit.characteristicLife(JUDGED, DESIGN) <= quantile))
                            : Optional.<Boolean>empty();
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return Campaigns.percent(Campaigns.share(held, Boolean::booleanValue))
                + (held.size() < campaigns ? " (" + held.size() + ")" : "");
    }

    /** Only Sendeckyj's model describes static tests. For the others the static strength stays known. */
    private static Specimens drawn(Model model, Fit truth, Specimens composite, int size, RandomGenerator random) {
        DoubleSupplier survival = () -> random.nextDouble(Double.MIN_NORMAL, 1);
        Specimens lives = composite.replacedBy(IntStream.range(0, size)
                .mapToObj(i -> {
                    double life = Math.max(2, truth.life(LEVELS[i % LEVELS.length], survival.getAsDouble()));
                    return new Specimen(LEVELS[i % LEVELS.length], Math.min(life, RUNOUT), life < RUNOUT);
                })
                .toList());
        return model.id().equals("sendeckyj")
                ? lives.withStrengths(
                        Strengths.ofStaticTests(Stream.generate(() -> truth.strength(1, survival.getAsDouble()))
                                .limit(STATIC_TESTS)
                                .toList()))
                : lives;
    }
}
