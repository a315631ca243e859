package io.snstream.schemas.event;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.snstream.schemas.ModelIds;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a campaign. json/settings.schema.json describes each field. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Settings(
        double survival,
        double confidence,
        String headline,
        boolean headlineChosen,
        @Nullable List<String> models,
        @Nullable List<Double> at,
        @Nullable List<Double> lives,
        @Nullable List<Double> probabilities,
        boolean includeStatic,
        @Nullable Double staticStrength,
        @Nullable Double fixedSlope,
        @Nullable Double rRatio,
        @Nullable DamageParameter damageParameter,
        double walkerExponent,
        double levelTolerance,
        Purpose purpose,
        double precision,
        @Nullable List<Double> range,
        @Nullable Requirement requirement,
        @Nullable Double limitWidth,
        @Nullable Double transitionLifeWidth,
        @Nullable Double transitionStrengthWidth,
        @Nullable Double runout,
        @Nullable Double frequency,
        @Nullable String unit,
        @Nullable Measure measure,
        @Nullable String title,
        @Nullable String material,
        @Nullable String stressLabel,
        @Nullable String lifeLabel) {
    public static final Settings DEFAULTS = new Settings(
            0.97725,
            0.95,
            ModelIds.DEFAULT_HEADLINE,
            false,
            null,
            null,
            null,
            null,
            false,
            null,
            null,
            null,
            null,
            0.5,
            0.005,
            Purpose.DESIGN,
            1.5,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null);

    public Settings {
        if (!(survival > 0 && survival < 1 && confidence > 0 && confidence < 1)) {
            throw new IllegalArgumentException("survival and confidence must lie between 0 and 1");
        }
        if (!ModelIds.ALL.contains(headline) || (models != null && !ModelIds.ALL.containsAll(models))) {
            throw new IllegalArgumentException("the settings name a model that this version does not have");
        }
        if (!(levelTolerance >= 0 && levelTolerance < 1) || (fixedSlope != null && !(fixedSlope < 0))) {
            throw new IllegalArgumentException("levelTolerance or fixedSlope is out of its range");
        }
        requireNonNull(purpose, "purpose");
    }

    /** The headline, then its Weibull twin if it has one. */
    public List<String> designModels() {
        return Stream.concat(Stream.of(headline), ModelIds.weibullTwin(headline).stream())
                .toList();
    }

    /** The entries of the report's {@code models}. */
    public List<String> listedModels() {
        return models != null
                ? models
                : Stream.concat(designModels().stream(), ModelIds.DEFAULTS.stream())
                        .distinct()
                        .toList();
    }
}
