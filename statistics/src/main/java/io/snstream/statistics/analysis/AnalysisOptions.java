package io.snstream.statistics.analysis;

import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Tolerance;
import java.util.List;

/** What to compute. Begin with {@link #DEFAULTS}, and change what differs. Immutable. */
public final class AnalysisOptions {
    /** 97.725% survival at 95% confidence, by Basquin's lognormal line, beside the usual other models. */
    public static final AnalysisOptions DEFAULTS = new AnalysisOptions(
            Tolerance.of(0.97725, 0.95),
            Assumptions.NONE,
            "basquin-lognormal",
            List.of(
                    "basquin-lognormal",
                    "basquin-weibull",
                    "semilog-lognormal",
                    "bilinear-lognormal",
                    "knee",
                    "random-fatigue-limit",
                    "duplex"),
            List.of(),
            List.of());

    private final Tolerance tolerance;
    private final Assumptions assumptions;
    private final String headline;
    private final List<String> models;
    private final List<Double> stresses;
    private final List<Double> lives;

    private AnalysisOptions(
            Tolerance tolerance,
            Assumptions assumptions,
            String headline,
            List<String> models,
            List<Double> stresses,
            List<Double> lives) {
        this.tolerance = tolerance;
        this.assumptions = assumptions;
        this.headline = headline;
        this.models = List.copyOf(models);
        this.stresses = List.copyOf(stresses);
        this.lives = List.copyOf(lives);
    }

    /** What the design curves promise. */
    public AnalysisOptions withTolerance(Tolerance wanted) {
        return new AnalysisOptions(wanted, assumptions, headline, models, stresses, lives);
    }

    /** Such as a fixed slope. */
    public AnalysisOptions withAssumptions(Assumptions known) {
        return new AnalysisOptions(tolerance, known, headline, models, stresses, lives);
    }

    /** The model to design by. Its bound is calibrated, and the warnings concern it. */
    public AnalysisOptions withHeadline(String id) {
        return new AnalysisOptions(tolerance, assumptions, id, models, stresses, lives);
    }

    /** The models to fit besides the headline. */
    public AnalysisOptions withModels(List<String> ids) {
        return new AnalysisOptions(tolerance, assumptions, headline, ids, stresses, lives);
    }

    /** Where lives are wanted. Without any, they are given over the whole tested range and somewhat beyond. */
    public AnalysisOptions withStresses(List<Double> at) {
        return new AnalysisOptions(tolerance, assumptions, headline, models, at, lives);
    }

    /** Where strengths are wanted. Without any, they are given at each tested decade. */
    public AnalysisOptions withLives(List<Double> at) {
        return new AnalysisOptions(tolerance, assumptions, headline, models, stresses, at);
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public Assumptions assumptions() {
        return assumptions;
    }

    public String headline() {
        return headline;
    }

    public List<String> models() {
        return models;
    }

    public List<Double> stresses() {
        return stresses;
    }

    public List<Double> lives() {
        return lives;
    }
}
