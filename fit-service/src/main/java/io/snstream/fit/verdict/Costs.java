package io.snstream.fit.verdict;

import static java.util.Objects.requireNonNullElse;

import io.snstream.fit.figure.Figures;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Sufficiency;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.plan.Goal;
import io.snstream.statistics.plan.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What more tests would take and give. */
record Costs(FinishedTests tests, VerdictContext context) {

    private static final List<Integer> AHEAD = List.of(1, 2, 5, 10);
    private static final double SECONDS_IN_HOUR = 3600;

    /** At the frequency of the settings, or else the median of the results'. */
    @Nullable
    Double hours(@Nullable Double cycles) {
        double[] stated = Stream.concat(tests.finished().stream(), context.running().stream())
                .map(Result::frequency)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        double frequency = requireNonNullElse(
                tests.settings().frequency(), stated.length == 0 ? Double.NaN : stated[stated.length / 2]);
        return cycles == null ? null : Figures.orNull(cycles / frequency / SECONDS_IN_HOUR);
    }

    /**
     * At the requirement's stress, or else where the line is least sure. The design life keeps its distance from the
     * median in proportion to the tolerance factor, which is exact for a lognormal line.
     */
    List<Sufficiency.Outlook> outlook(Plan plan, FitOutcome headline) {
        if (!(headline instanceof FitOutcome.Fitted fitted && fitted.fit().fallsWithStress())
                || plan.nextStress().isEmpty()) {
            return List.of();
        }
        Goal goal = tests.goal();
        return today(fitted.fit(), goal.requiredStress().orElseGet(plan::weakestStress), goal.tolerance()).stream()
                .flatMap(now -> AHEAD.stream().map(tests -> {
                    Plan.Prospect then = plan.after(tests, now.stress());
                    double life = now.median() * Math.pow(now.characteristic() / now.median(), then.margin());
                    Double cycles = Figures.orNull(then.cycles());
                    return new Sufficiency.Outlook(
                            tests,
                            now.stress(),
                            then.margin() > 0 ? Figures.orNull(life) : null,
                            Figures.orNull(then.precision()),
                            cycles,
                            hours(cycles));
                }))
                .toList();
    }

    /** A curved headline's bound is slow, so the nearest point of its curve with a finite median stands in. */
    private Optional<Lives> today(Fit fit, double stress, Tolerance tolerance) {
        if (tests.straight()) {
            return Optional.of(new Lives(stress, fit.life(stress, 0.5), fit.characteristicLife(stress, tolerance)));
        }
        return Stream.ofNullable(context.headline().fit())
                .flatMap(numbers -> numbers.curve().stream())
                .filter(point -> Double.isFinite(point.median()))
                .min(Comparator.comparingDouble(point -> Math.abs(Math.log(point.stress() / stress))))
                .map(point -> new Lives(point.stress(), point.median(), point.characteristic()));
    }

    private record Lives(double stress, double median, double characteristic) {}
}
