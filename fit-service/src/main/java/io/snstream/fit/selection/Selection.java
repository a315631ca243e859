package io.snstream.fit.selection;

import io.snstream.comparison.CampaignResults;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.fit.campaign.SpecimenState;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.ProcedureId;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Conditions;
import io.snstream.schemas.report.Counts;
import io.snstream.schemas.report.SpecimenEntry;
import io.snstream.statistics.specimen.Levels;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Strengths;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A campaign's specimens as the report lists them and as the models get them.
 *
 * @param fitted those that enter the life models, in the campaign's order
 * @param outcomes the failures and run-outs, with or without a count
 * @param assumed the names of those whose unit or measure was taken from the others
 * @param withHistories false where they would take too much room
 */
public record Selection(
        Conditions conditions,
        List<SpecimenEntry> entries,
        List<Result> fitted,
        List<Result> outcomes,
        Strengths strengths,
        HalfLifeStresses halfLifeStresses,
        Counts counts,
        List<String> assumed,
        boolean withHistories) {
    /** Keeps the specimens' histories from outgrowing a report. The log has them all. */
    private static final int MAX_HISTORY_BYTES = 2_000_000;

    private static final String UNCOUNTED = "It has no count, so it enters a staircase but no S-N model.";

    public static Selection of(CampaignState state) {
        Settings settings = state.settings();
        Basis basis = new Basis(
                settings, state.specimens().stream().map(SpecimenState::current).toList());
        List<SpecimenEntry> entries = new ArrayList<>();
        List<Result> usable = new ArrayList<>();
        List<String> assumed = new ArrayList<>();
        boolean withHistories = state.specimens().stream()
                        .mapToLong(SpecimenState::historyBytes)
                        .sum()
                <= MAX_HISTORY_BYTES;
        for (SpecimenState specimen : state.specimens()) {
            Placed placed = basis.place(specimen.current());
            Result result = placed.result();
            String leftOut = placed.excludedBecause();
            if (leftOut == null) {
                usable.add(result);
                leftOut = entersLifeModels(result, settings)
                        ? null
                        : result.uncounted() ? UNCOUNTED : SpecimenEntry.STATIC_LEFT_OUT;
            }
            if (placed.assumed()) {
                assumed.add(result.specimen());
            }

            entries.add(new SpecimenEntry(
                    result,
                    result.equals(specimen.current()) ? null : specimen.current(),
                    leftOut,
                    withHistories && specimen.hasPast() ? specimen.history() : null));
        }
        List<Result> fitted = usable.stream()
                .filter(result -> entersLifeModels(result, settings))
                .toList();
        return new Selection(
                basis.conditions(),
                entries,
                fitted,
                usable.stream()
                        .filter(result -> result.outcome() == Outcome.FAILURE || result.outcome() == Outcome.RUNOUT)
                        .toList(),
                strengths(usable, basis, settings),
                settings.procedure() == ProcedureId.STRAIN_LIFE
                        ? basis.halfLifeStresses(state.specimens().stream()
                                .map(SpecimenState::current)
                                .toList())
                        : HalfLifeStresses.NONE,
                counts(usable, entries.size(), settings),
                assumed,
                withHistories);
    }

    /** What a comparison needs of the campaign that this was selected from. */
    public CampaignResults toCompare(CampaignState state) {
        return new CampaignResults(state.id(), state.version(), state.settings(), conditions, entries, null);
    }

    /** A result as the models see it. A static test is a failure in the first cycle. */
    public static Specimen specimen(Result result) {
        return result.outcome() == Outcome.STATIC
                ? Specimen.failure(result.stress(), 1)
                : new Specimen(
                        result.stress(),
                        result.cycles(),
                        result.outcome() == Outcome.FAILURE,
                        result.origin() == null
                                ? Origin.UNKNOWN
                                : Origin.valueOf(result.origin().name()));
    }

    private static Strengths strengths(List<Result> usable, Basis basis, Settings settings) {
        List<Strengths.Residual> residuals = new ArrayList<>();
        for (Result result : usable) {
            double residual = result.residualStrength() == null || settings.damageParameter() != null
                    ? Double.NaN
                    : basis.conditions().fromPeak(result.residualStrength());
            if (result.outcome() == Outcome.RUNOUT && residual > 0) {
                residuals.add(new Strengths.Residual(result.stress(), result.cycles(), residual));
            }
        }
        return new Strengths(
                settings.staticStrength() == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(settings.staticStrength()),
                usable.stream()
                        .filter(result -> result.outcome() == Outcome.STATIC)
                        .map(Result::stress)
                        .toList(),
                residuals);
    }

    private static boolean entersLifeModels(Result result, Settings settings) {
        return !result.uncounted() && (result.outcome() != Outcome.STATIC || settings.includeStatic());
    }

    private static Counts counts(List<Result> usable, int all, Settings settings) {
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        usable.forEach(result -> counts.merge(result.outcome(), 1, Integer::sum));
        double[] stresses = usable.stream()
                .filter(result -> result.outcome() != Outcome.STATIC)
                .mapToDouble(Result::stress)
                .toArray();
        return new Counts(
                counts.getOrDefault(Outcome.FAILURE, 0),
                counts.getOrDefault(Outcome.RUNOUT, 0),
                counts.getOrDefault(Outcome.RUNNING, 0),
                counts.getOrDefault(Outcome.STATIC, 0),
                all - usable.size(),
                new Levels(settings.levelTolerance()).count(stresses));
    }
}
