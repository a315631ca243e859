package io.snstream.report.query;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.snstream.report.fitted.FittedReport;
import io.snstream.report.fitted.NoAnswerException;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.event.ProcedureId;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Conditions;
import io.snstream.schemas.report.Method;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Warning;
import io.snstream.statistics.specimen.Specimen;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign's curve says to a {@link CurveQuery}. json/answer.schema.json describes each field.
 *
 * @param ifWeibull the same with Weibull scatter, beside a lognormal design curve
 * @param warnings the report's doubts about its design curve
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Answer(
        String campaign,
        long version,
        double survival,
        double confidence,
        Conditions conditions,
        double longestTest,
        @JsonUnwrapped ModelAnswer values,
        @Nullable ModelAnswer ifWeibull,
        List<Warning> warnings) {

    /** Throws {@link NoAnswerException} where the specimens cannot carry the model. */
    public static Answer of(FittedReport fitted, CurveQuery question) {
        Report report = fitted.report();
        Settings settings = report.settings();
        if (question.model() == null && settings.procedure() == ProcedureId.STAIRCASE) {
            throw new NoAnswerException(
                    "A staircase gives a strength at one life, and no S-N curve. Its key figures have that strength.");
        }
        String model = requireNonNullElse(question.model(), settings.headline());
        ModelAnswer values = new CurveReader(fitted, model).answer(question);
        return new Answer(
                report.campaign(),
                report.version(),
                settings.survival(),
                settings.confidence(),
                report.conditions(),
                Stream.of(fitted.specimens().failures(), fitted.specimens().runouts())
                        .flatMap(sample -> sample.list().stream())
                        .mapToDouble(Specimen::cycles)
                        .max()
                        .orElseThrow(),
                values,
                model.equals(settings.headline()) && report.weibullTwin().isPresent()
                        ? new CurveReader(fitted, ModelIds.weibullTwin(model).orElseThrow()).answer(question)
                        : null,
                report.sufficiency().warnings());
    }

    /** One model's part. Each of the three is there if it was asked for. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ModelAnswer(
            String model,
            Method method,
            boolean approximate,
            @Nullable LifeAnswer life,
            @Nullable StrengthAnswer strength,
            @Nullable ProbabilityAnswer failureProbability) {}

    /** The lives at a stress, named as in a report's curve. */
    public record LifeAnswer(
            double stress,
            double median,
            double medianLower,
            double medianUpper,
            double quantile,
            double characteristic,
            @JsonUnwrapped BoundFlags flags) {}

    /** The strengths at a life. */
    public record StrengthAnswer(
            double cycles,
            double median,
            double medianLower,
            double medianUpper,
            double quantile,
            double characteristic,
            @JsonUnwrapped BoundFlags flags) {}

    /** The share that fails within a life at a stress, and its one-sided upper bound. */
    public record ProbabilityAnswer(
            double stress,
            double cycles,
            double estimate,
            double upper,
            @JsonUnwrapped BoundFlags flags) {}

    /** How far a bound can be relied on. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record BoundFlags(
            boolean extrapolated,
            boolean usable,
            boolean capped,
            @Nullable String unusableBecause) {}
}
