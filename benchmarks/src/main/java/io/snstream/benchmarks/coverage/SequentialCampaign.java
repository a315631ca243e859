package io.snstream.benchmarks.coverage;

import io.snstream.statistics.Models;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.plan.CampaignPurpose;
import io.snstream.statistics.plan.Criteria;
import io.snstream.statistics.plan.Criterion;
import io.snstream.statistics.plan.Forecast;
import io.snstream.statistics.plan.Goal;
import io.snstream.statistics.plan.Plan;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** A simulated campaign on a Basquin line, one specimen at a time. */
final class SequentialCampaign {

    static final double LOWEST = 260;
    static final double HIGHEST = 400;
    static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);

    private final Case material;
    private final Goal goal;
    private final RandomGenerator random;
    private Specimens tests = Specimens.of();
    private FitOutcome line;
    private int count;
    private double cycles;

    SequentialCampaign(Case material, double precision, RandomGenerator random) {
        this.material = material;
        this.random = random;
        goal = new Goal(
                CampaignPurpose.DESIGN,
                DESIGN,
                precision,
                List.of(LOWEST, HIGHEST),
                OptionalDouble.empty(),
                StressScale.LOGARITHMIC,
                false,
                false,
                false);
        line = Models.basquin(material.scatter).fit(tests);
    }

    void test(double stress) {
        double life = material.life(stress, random.nextDouble(Double.MIN_NORMAL, 1));
        double runout = material.runout();
        tests = tests.with(new Specimen(stress, Math.min(life, runout), life < runout));
        line = Models.basquin(material.scatter).fit(tests);
        count++;
        cycles += Math.min(life, runout);
    }

    Plan plan() {
        return Plan.of(
                goal,
                tests,
                List.of(),
                Forecast.of(line, material.told ? material.runout() : Forecast.runoutOf(tests)));
    }

    boolean meets(Predicate<String> names) {
        return Criteria.of(goal, tests, line).stream()
                .filter(criterion -> names.test(criterion.name()))
                .allMatch(Criterion::met);
    }

    /** Whether the design life lies below the true quantile. Where it does not, a material exactly at a requirement passes. */
    boolean holds(double stress) {
        return line.orElseThrow().characteristicLife(stress, DESIGN) < material.life(stress, DESIGN.survival());
    }

    int count() {
        return count;
    }

    double cycles() {
        return cycles;
    }

    /** A slope of −8 and a million cycles at the lowest stress, where the share {@code runouts} runs out. The campaign may be {@code told} the count. */
    record Case(Scatter scatter, double sigma, double runouts, boolean told) {

        double life(double stress, double survival) {
            return 1e6 * Math.pow(stress / LOWEST, -8) * Math.pow(10, sigma * scatter.exceededBy(survival));
        }

        double runout() {
            return runouts == 0 ? Double.POSITIVE_INFINITY : life(LOWEST, runouts);
        }

        String cells() {
            return "| " + scatter.id() + " | " + sigma + " | " + Math.round(100 * runouts)
                    + (told ? "% | " : "%, count not set | ");
        }
    }
}
