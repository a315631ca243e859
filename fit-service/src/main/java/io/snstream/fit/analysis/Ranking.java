package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Rmse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fitted models from the best AIC down. A slow model may be a version behind the others, so each is placed by how it
 * compares with Basquin's lognormal line on its own specimens.
 */
record Ranking(List<Rank> ranks) {

    static Ranking of(Map<String, ModelEntry> entries) {
        Map<String, ModelFit> fits = new TreeMap<>();
        entries.forEach((id, entry) -> {
            if (entry.fit() != null && entry.fit().aicOverBasquin() != null) {
                fits.put(id, entry.fit());
            }
        });
        double best = fits.values().stream().mapToDouble(Ranking::gap).min().orElse(0);
        return new Ranking(fits.entrySet().stream()
                .map(fit -> new Rank(
                        fit.getKey(),
                        gap(fit.getValue()) - best,
                        fit.getValue().rmse(),
                        place(fits, fit.getValue(), Rmse::lowCycle),
                        place(fits, fit.getValue(), Rmse::highCycle),
                        place(fits, fit.getValue(), Rmse::overall)))
                .sorted(Comparator.comparingDouble(Rank::aicOverBest))
                .toList());
    }

    Optional<Rank> of(String model) {
        return ranks.stream().filter(rank -> rank.model().equals(model)).findFirst();
    }

    private static double gap(ModelFit fit) {
        return requireNonNull(fit.aicOverBasquin());
    }

    private static @Nullable Long place(
            Map<String, ModelFit> fits, ModelFit own, Function<Rmse, @Nullable Double> part) {
        Double error = part.apply(own.rmse());
        return error == null
                ? null
                : 1
                        + fits.values().stream()
                                .map(fit -> part.apply(fit.rmse()))
                                .filter(other -> other != null && other < error)
                                .count();
    }

    /**
     * One model.
     *
     * @param lowCyclePlace its place by that part of the RMSE, from 1
     */
    record Rank(
            String model,
            double aicOverBest,
            Rmse rmse,
            @Nullable Long lowCyclePlace,
            @Nullable Long highCyclePlace,
            @Nullable Long overallPlace) {}
}
