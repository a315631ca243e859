package io.snstream.statistics.plan;

import io.snstream.statistics.specimen.Level;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The tests that would give a campaign enough data, beyond those that are running. Immutable. */
public final class Plan {

    /** Stands in where nothing tells a stress: the number of tests does not depend on it. */
    private static final List<Double> ANY_RANGE = List.of(1.0, 2.0);

    /** The tests by which a forecast may be too high or too low, and the standard deviations by which it may be too low besides. */
    private static final double FEWER = 1;

    private static final double MORE = 2;
    private static final double MORE_DEVIATIONS = 2;

    /** Where tests have run out, the first few do not show how far down they will fail, and the forecast is mostly too low. */
    private static final double MORE_BY_RUNOUTS = 1.5;

    private final TestLayout finished;
    private final TestLayout start;
    private final Forecast forecast;
    private final Planner.Sequence sequence;
    private final boolean placed;

    private Plan(Goal goal, Specimens done, List<Specimen> running, Forecast forecast, boolean placed) {
        this.forecast = forecast;
        this.placed = placed;
        List<Level> levels = done.levels();
        finished = TestLayout.of(goal, done, levels);
        Specimens expected = done;
        if (!running.isEmpty()) {
            expected = done.replacedBy(Stream.of(
                            done.failures().list().stream(),
                            done.runouts().list().stream(),
                            running.stream()
                                    .map(test -> new Specimen(test.stress(), test.cycles(), forecast.willFail(test))))
                    .flatMap(tests -> tests)
                    .toList());
            levels = expected.levels();
        }
        start = TestLayout.of(goal, expected, levels);
        sequence = Planner.plan(
                new CandidateLevels(
                        levels, forecast, done.strengths().staticStrength().orElse(Double.POSITIVE_INFINITY)),
                start);
    }

    public static Plan of(Goal goal, Specimens finished, List<Specimen> running, Forecast forecast) {
        boolean placed = finished.failures().size() + finished.runouts().size() + running.size() > 0
                || goal.ends(DoubleStream.empty()).getCount() > 0;
        Goal aim = placed
                ? goal
                : new Goal(
                        goal.purpose(),
                        goal.tolerance(),
                        goal.precision(),
                        ANY_RANGE,
                        goal.requiredStress(),
                        goal.scale(),
                        goal.fixedSlope(),
                        goal.modelChosen(),
                        goal.enforceReplication());
        return new Plan(aim, finished, running, forecast, placed);
    }

    /** For every criterion but the model's. Empty where no plan of up to 1,000 failures meets them. */
    public OptionalInt specimensToGo() {
        return sequence.needed().isEmpty() ? OptionalInt.empty() : OptionalInt.of((int) Math.round(sequence.tests()));
    }

    /**
     * The fewest and the most tests that it is likely to take: the plan's own scatter from run-outs, and some room for what the
     * estimates have yet to learn. Its factors were set on simulated campaigns. Empty where {@link #specimensToGo} is.
     */
    public List<Integer> specimensToGoRange() {
        if (specimensToGo().isEmpty()) {
            return List.of();
        }
        int expected = specimensToGo().getAsInt();
        double deviation = sequence.deviation();
        double runoutShare = start.tests() == 0 ? 0 : 1 - start.failures() / start.tests();
        return List.of(
                Math.max(Math.min(expected, 1), expected - (int) Math.round(FEWER + deviation)),
                expected
                        + (int) Math.round(
                                MORE + MORE_DEVIATIONS * deviation + MORE_BY_RUNOUTS * runoutShare * expected));
    }

    /** Where the next test does most good, even if none is needed. */
    public OptionalDouble nextStress() {
        return sequence.steps().stream()
                .filter(candidate -> placed)
                .mapToDouble(CandidateLevel::stress)
                .findFirst();
    }

    /** The tests that are needed, from the highest stress down. */
    public List<Batch> batches() {
        Map<Double, List<CandidateLevel>> byStress = new TreeMap<>(Comparator.reverseOrder());
        sequence.steps().stream()
                .limit(sequence.needed().orElse(0))
                .forEach(candidate -> byStress.computeIfAbsent(candidate.stress(), stress -> new ArrayList<>())
                        .add(candidate));
        return byStress.entrySet().stream()
                .map(level -> new Batch(
                        level.getKey(),
                        (int) Math.round(level.getValue().size()
                                / level.getValue().get(0).chance()),
                        level.getValue().get(0).chance()))
                .toList();
    }

    /** The end of the range at which the finished specimens' line is least sure. */
    public double weakestStress() {
        return finished.weakest();
    }

    /** Where up to ten more tests would leave the campaign, with the tolerance factor at a stress. */
    public Prospect after(int tests, double stress) {
        if (tests > Planner.FEWEST_STEPS) {
            throw new IllegalArgumentException("a plan looks " + Planner.FEWEST_STEPS + " tests ahead");
        }
        TestLayout layout = start;
        double left = tests;
        double cycles = 0;
        for (CandidateLevel candidate : sequence.steps()) {
            double spent = Math.min(left, 1 / candidate.chance());
            if (spent > 0) {
                cycles += spent * forecast.duration(candidate.stress());
                layout = spent * candidate.chance() > 0.5 ? layout.plus(candidate) : layout;
                left -= spent;
            }
        }
        return new Prospect(layout.precision(), layout.factor(stress) / finished.factor(stress), cycles);
    }

    /** Tests at one stress, each with this {@code chance} of failing before the run-out count. */
    public record Batch(double stress, int specimens, double chance) {}

    /**
     * What some more tests would give.
     *
     * @param margin the distance from the median to the design life, in log life, as a share of today's
     * @param cycles that they are expected to take together
     */
    public record Prospect(double precision, double margin, double cycles) {}
}
