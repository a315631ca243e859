package io.snstream.schemas.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a fitted model.
 *
 * @param lackOfFit for a straight line, the p-value of its test against a quadratic
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ModelFit(
        Method method,
        double logLikelihood,
        double aic,
        Map<String, Interval> parameters,
        List<CurvePoint> curve,
        List<Strength> strengths,
        @Nullable Double lackOfFit) {}
