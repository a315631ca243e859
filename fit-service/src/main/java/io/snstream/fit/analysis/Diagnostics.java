package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;

import io.snstream.fit.selection.Selection;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Warning;
import io.snstream.statistics.diagnostic.Residuals;
import io.snstream.statistics.level.CommonShape;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.specimen.Specimen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.OneWayAnova;
import org.jspecify.annotations.Nullable;

/**
 * How the specimens lie about the headline.
 *
 * @param residuals by specimen name
 * @param rigsPValue of the hypothesis that the rigs' failures share one mean residual
 */
record Diagnostics(
        List<Residual> residuals,
        List<Rig> rigs,
        @Nullable Double rigsPValue,
        Residuals.@Nullable Plots probabilityPlots,
        @Nullable CommonShape commonShape) {
    private static final double RIGS_DIFFER = 0.01;

    static Diagnostics of(FitInput input, String headline, List<Result> fitted) {
        CommonShape shape = CommonShape.test(input.fatigueAlone()).orElse(null);
        Model model = input.fitSettings().model(headline);
        if (!(model.fit(input.specimens()) instanceof FitOutcome.Fitted found)) {
            return new Diagnostics(List.of(), List.of(), null, null, shape);
        }
        Residuals about = new Residuals(model, found.fit(), input.specimens());
        Set<Specimen> outliers = about.outliers();
        List<Residual> residuals = fitted.stream()
                .sorted(Comparator.comparing(Result::specimen))
                .map(result -> {
                    Specimen test = Selection.specimen(result);
                    return new Residual(
                            result.specimen(),
                            test.stress(),
                            result.rig(),
                            test.failed(),
                            about.of(test),
                            about.tailProbability(test),
                            result.finished() && outliers.contains(test));
                })
                .toList();
        Map<String, double[]> byRig = byRig(residuals);
        List<double[]> replicated =
                byRig.values().stream().filter(values -> values.length > 1).toList();
        return new Diagnostics(
                residuals,
                byRig.entrySet().stream()
                        .map(rig -> new Rig(rig.getKey(), rig.getValue().length, StatUtils.mean(rig.getValue())))
                        .toList(),
                replicated.size() > 1 && replicated.stream().anyMatch(values -> StatUtils.variance(values) > 0)
                        ? new OneWayAnova().anovaPValue(replicated)
                        : null,
                about.plots().orElse(null),
                shape);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        List<String> outliers = residuals.stream()
                .filter(Residual::outlier)
                .map(Residual::specimen)
                .toList();
        if (!outliers.isEmpty()) {
            warnings.add(
                    new Warning(
                            "outlier",
                            "The headline makes these lives very unlikely: " + Words.names(outliers)
                                    + ". They are still in the fit. Examine the tests, and mark one invalid only for a physical cause."));
        }
        if (rigsPValue != null && rigsPValue < RIGS_DIFFER) {
            warnings.add(
                    new Warning(
                            "rigs-differ",
                            "Lives differ between the rigs by more than chance explains. Check their calibration and alignment."));
        }
        return warnings;
    }

    private static Map<String, double[]> byRig(List<Residual> residuals) {
        return residuals.stream()
                .filter(one -> one.failed() && one.rig() != null && Double.isFinite(one.residual()))
                .collect(Collectors.groupingBy(
                        one -> requireNonNull(one.rig()),
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                own -> own.stream()
                                        .mapToDouble(Residual::residual)
                                        .toArray())));
    }

    /**
     * One specimen.
     *
     * @param residual the log10 of its life over the median; null where that is infinite or 0
     * @param tailProbability of a life as extreme, on its own side
     */
    record Residual(
            String specimen,
            double stress,
            @Nullable String rig,
            boolean failed,
            double residual,
            double tailProbability,
            boolean outlier) {}

    /** The failures of one rig. */
    record Rig(String rig, int failures, double meanResidual) {}
}
