package io.snstream.statistics.analysis;

import io.snstream.statistics.diagnostic.CurveError;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model's place among the others.
 *
 * @param aicOverBest by how much its AIC of the lives exceeds the lowest
 * @param lowCyclePlace its place by that part of the RMSE, from 1; null where it has no such error
 */
public record ModelRank(
        String model,
        double aicOverBest,
        CurveError rmse,
        @Nullable Long lowCyclePlace,
        @Nullable Long highCyclePlace,
        @Nullable Long overallPlace) {
    /** Errors that differ by less than this share are equal. */
    private static final double SAME = 1e-9;

    /**
     * From the best AIC of the lives down. Each model is placed by how it compares with Basquin's lognormal line on its own
     * specimens, so one that is a few results behind the others can still be ranked.
     */
    public static List<ModelRank> of(Collection<ModelAnalysis> models) {
        List<ModelAnalysis> ranked = models.stream()
                .filter(model -> model.aicOfLivesOverBasquin().isPresent())
                .sorted(Comparator.comparingDouble(ModelRank::gap)
                        .thenComparing(model -> model.descriptor().id()))
                .toList();
        return ranked.stream()
                .map(model -> new ModelRank(
                        model.descriptor().id(),
                        gap(model) - gap(ranked.get(0)),
                        model.error(),
                        place(ranked, model, CurveError::lowCycle),
                        place(ranked, model, CurveError::highCycle),
                        place(ranked, model, CurveError::overall)))
                .toList();
    }

    /** Adding 0 turns −0 into 0, which would otherwise sort before it. */
    private static double gap(ModelAnalysis model) {
        return model.aicOfLivesOverBasquin().orElseThrow() + 0.0;
    }

    private static @Nullable Long place(
            List<ModelAnalysis> models, ModelAnalysis own, Function<CurveError, @Nullable Double> part) {
        Double error = part.apply(own.error());
        return error == null
                ? null
                : 1
                        + models.stream()
                                .map(model -> part.apply(model.error()))
                                .filter(other -> other != null && other < error * (1 - SAME))
                                .count();
    }
}
