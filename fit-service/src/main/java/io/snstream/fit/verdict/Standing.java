package io.snstream.fit.verdict;

import io.snstream.fit.figure.Figures;
import io.snstream.schemas.event.Requirement;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Sufficiency;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.plan.Criteria;
import io.snstream.statistics.plan.Criterion;
import io.snstream.statistics.plan.Narrowing;
import io.snstream.statistics.plan.Width;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the headline itself says of the finished specimens. For a curved one that is slow.
 *
 * @param widths of those intervals that the settings ask for, where the headline has them
 */
public record Standing(
        FitOutcome headline,
        Map<Width, Double> widths,
        Map<Width, Narrowing> narrowing,
        Sufficiency.@Nullable Judgement requirement) {

    public static final Standing PENDING = without("The headline is being fitted.");

    private static final System.Logger LOG = System.getLogger(Standing.class.getName());

    /** Never throws. */
    public static Standing of(Evidence evidence) {
        try {
            FitOutcome headline = evidence.headline().fit(evidence.fitted());
            return new Standing(
                    headline, widths(evidence, headline), narrowing(evidence, headline), judgement(evidence, headline));
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, "The headline could not be judged", e);
            return without(
                    "The headline's bounds could not be computed. Check the stresses and lives for a value that is far from the others.");
        }
    }

    private static Standing without(String reason) {
        return new Standing(new FitOutcome.Unfitted(FitOutcome.Cause.FAILED, reason), Map.of(), Map.of(), null);
    }

    private static Map<Width, Double> widths(Evidence evidence, FitOutcome headline) {
        Map<Width, Double> widths = new EnumMap<>(Width.class);
        if (headline instanceof FitOutcome.Fitted fitted) {
            evidence.targets()
                    .keySet()
                    .forEach(width -> width.of(fitted.fit(), evidence.settings().confidence())
                            .ifPresent(interval -> widths.put(width, Width.factor(interval))));
        }
        return widths;
    }

    private static Map<Width, Narrowing> narrowing(Evidence evidence, FitOutcome headline) {
        Map<Width, Narrowing> advice = new EnumMap<>(Width.class);
        if (!evidence.straight() && headline instanceof FitOutcome.Fitted) {
            // Near a limit some tests never end, so there must be a count at which they are stopped.
            double longest = evidence.finished().stream()
                    .mapToDouble(Result::cycles)
                    .max()
                    .orElseThrow();
            double runout = Double.isFinite(evidence.runout()) ? evidence.runout() : 2 * longest;
            for (Width width : Width.values()) {
                Narrowing.of(
                                width,
                                evidence.headline(),
                                evidence.fitted(),
                                evidence.settings().confidence(),
                                runout)
                        .ifPresent(found -> advice.put(width, found));
            }
        }
        return advice;
    }

    /** Judged once: a new look after every specimen would pass a borderline material too often. */
    private static Sufficiency.@Nullable Judgement judgement(Evidence all, FitOutcome headline) {
        Requirement required = all.settings().requirement();
        if (required == null) {
            return null;
        }
        Optional<Evidence> fewest = IntStream.rangeClosed(1, all.finished().size())
                .mapToObj(all::first)
                .filter(Standing::suffices)
                .findFirst();
        Evidence judged = fewest.orElse(all);
        double now = designLife(all, headline, required);
        double then =
                judged.equals(all) ? now : designLife(judged, judged.headline().fit(judged.fitted()), required);
        return new Sufficiency.Judgement(
                required.stress(),
                required.cycles(),
                Figures.orNull(then),
                Double.isNaN(then) ? null : then >= required.cycles(),
                fewest.isEmpty() || judged.finished().stream().anyMatch(Result::inferred),
                judged.finished().stream().map(Result::specimen).toList(),
                !Double.isNaN(now) && (now >= required.cycles()) != (then >= required.cycles()));
    }

    private static boolean suffices(Evidence evidence) {
        if (!Criteria.of(evidence.goal(), evidence.fatigue(), evidence.line()).stream()
                .allMatch(Criterion::met)) {
            return false;
        }
        FitOutcome headline = evidence.headline().fit(evidence.fitted());
        Map<Width, Double> widths = widths(evidence, headline);
        return headline instanceof FitOutcome.Fitted
                && evidence.targets().entrySet().stream()
                        .allMatch(target ->
                                widths.getOrDefault(target.getKey(), Double.POSITIVE_INFINITY) <= target.getValue());
    }

    /** NaN without a fit. */
    private static double designLife(Evidence evidence, FitOutcome headline, Requirement required) {
        return headline instanceof FitOutcome.Fitted fitted
                ? fitted.fit()
                        .settled(fit -> fit.calibrated()
                                .characteristicLife(
                                        required.stress(), evidence.goal().tolerance()))
                : Double.NaN;
    }
}
