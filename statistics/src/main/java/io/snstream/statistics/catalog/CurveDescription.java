package io.snstream.statistics.catalog;

import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.StressScale;
import java.util.Optional;

/** What the models of one curve have in common. See {@link ModelDescriptor} for the parts. */
public record CurveDescription(
        String id, String name, String formula, ModelFamily family, boolean hasLimit, String source) {
    /** For a curve that comes with one scatter only. */
    public ModelDescriptor descriptor(String needs, ModelDescriptor.Cost cost) {
        return new ModelDescriptor(
                id, name, formula, family, needs, cost, source, StressScale.LOGARITHMIC, hasLimit, Optional.empty());
    }

    /** For a curve that comes with either scatter, which then ends its id and its name. */
    public ModelDescriptor descriptor(Scatter scatter, StressScale scale, String needs, ModelDescriptor.Cost cost) {
        boolean lognormal = scatter == Scatter.LOGNORMAL;
        return new ModelDescriptor(
                id + "-" + scatter.id(),
                name + (lognormal ? ", lognormal" : ", Weibull"),
                formula,
                family,
                needs,
                cost,
                source,
                scale,
                hasLimit,
                lognormal ? Optional.of(id + "-" + Scatter.WEIBULL.id()) : Optional.empty());
    }
}
