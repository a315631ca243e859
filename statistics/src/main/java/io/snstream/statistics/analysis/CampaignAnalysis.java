package io.snstream.statistics.analysis;

import io.snstream.statistics.Models;
import io.snstream.statistics.diagnostic.Residuals;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A whole analysis, by one call. Immutable.
 *
 * <pre>{@code
 * CampaignAnalysis analysis = CampaignAnalysis.of(tests, AnalysisOptions.DEFAULTS);
 * DesignValue life = analysis.headline().orElseThrow().designCurve().life(280);
 * }</pre>
 */
public final class CampaignAnalysis {
    private final String headline;
    private final Map<String, ModelAnalysis> models = new LinkedHashMap<>();
    private final Map<String, FitOutcome.Unfitted> unfitted = new LinkedHashMap<>();
    private final List<ModelRank> ranking;
    private final List<AnalysisWarning> warnings;
    private final Set<Specimen> outliers;

    private CampaignAnalysis(Specimens specimens, AnalysisOptions options) {
        headline = options.headline();
        Stream.concat(Stream.of(headline), options.models().stream())
                .distinct()
                .forEach(id -> add(Models.byId(id, options.assumptions()), specimens, options));
        ranking = ModelRank.of(models.values());
        ModelAnalysis design = models.get(headline);
        warnings = design == null ? List.of() : design.warningsAsHeadline(ranking);
        outliers = design == null
                ? Set.of()
                : new Residuals(Models.byId(headline, options.assumptions()), design.fit(), specimens).outliers();
    }

    /** Fits, bounds and ranks the models, and checks the headline. A curved headline is calibrated, on all cores. */
    public static CampaignAnalysis of(Specimens specimens, AnalysisOptions options) {
        return new CampaignAnalysis(specimens, options);
    }

    /** The model to design by. If it is empty, {@link #unfitted} says why. */
    public Optional<ModelAnalysis> headline() {
        return Optional.ofNullable(models.get(headline));
    }

    /** The fitted models by id, the headline first. */
    public Map<String, ModelAnalysis> models() {
        return Collections.unmodifiableMap(models);
    }

    /** The other models by id, each with its reason. */
    public Map<String, FitOutcome.Unfitted> unfitted() {
        return Collections.unmodifiableMap(unfitted);
    }

    /** From the best AIC of the lives down. */
    public List<ModelRank> ranking() {
        return ranking;
    }

    /** About the headline. What concerns another model is in that model's notes. */
    public List<AnalysisWarning> warnings() {
        return warnings;
    }

    /** The specimens that the headline makes very unlikely. They stay in every fit. */
    public Set<Specimen> outliers() {
        return outliers;
    }

    private void add(Model model, Specimens specimens, AnalysisOptions options) {
        FitOutcome outcome = model.fit(specimens);
        if (outcome instanceof FitOutcome.Unfitted refused) {
            unfitted.put(model.id(), refused);
            return;
        }
        try {
            models.put(
                    model.id(),
                    outcome.orElseThrow()
                            .settled(fit -> ModelAnalysis.of(
                                    model.descriptor(),
                                    model.id().equals(headline) ? fit.calibrated() : fit,
                                    specimens,
                                    options)));
        } catch (ArithmeticException e) {
            unfitted.put(model.id(), FitOutcome.NOT_CONVERGED);
        }
    }
}
