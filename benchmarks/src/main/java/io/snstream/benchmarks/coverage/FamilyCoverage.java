package io.snstream.benchmarks.coverage;

import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.SpecimenTables;
import io.snstream.harness.Child;
import io.snstream.statistics.Models;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * How often the bounds of each curve and field hold, plain and calibrated. The truth is the model's own fit to a simulated
 * composite, from which campaigns are drawn by inversion, at six levels and with one run-out count.
 */
@Command(name = "families", description = "How often the plain and the calibrated bound of each curve and field hold.")
public final class FamilyCoverage implements Callable<Integer> {
    private static final double[] LEVELS = {500, 440, 380, 330, 290, 260};
    private static final List<Double> JUDGED = List.of(290.0, 350.0, 500.0);
    private static final double RUNOUT = 1e7;
    private static final int STATIC_TESTS = 6;

    @Option(names = "--campaigns", description = "In each row. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(400, 12);

    @Option(names = "--models", split = ",", description = "Default: one model of each curve and field.")
    List<String> models = List.of(
            "bilinear-lognormal",
            "stromeyer-lognormal",
            "two-term-lognormal",
            "palmgren-lognormal",
            "weibull-curve-weibull",
            "kohout-vechet-weibull",
            "generalised-power-lognormal",
            "logistic-weibull",
            "sendeckyj",
            "castillo-canteli-gumbel",
            "stussi");

    @Override
    public Integer call() throws IOException {
        Specimens composite =
                SpecimenTables.specimens(Child.ROOT.resolve("testdata/simulated/simulated-composite.csv"));
        System.out.println(DesignCoverage.HEADING);
        boolean met = true;
        for (String id : models) {
            Model model = Models.byId(id, Assumptions.NONE);
            Fit truth = model.fit(composite).orElseThrow();
            for (int size : List.of(12, 24)) {
                met &= new DesignCoverage(
                                model, size, JUDGED, stress -> truth.life(stress, DesignCoverage.DESIGN.survival()))
                        .print(campaigns, random -> drawn(model, truth, composite, size, random));
            }
        }
        return met ? 0 : 1;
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
