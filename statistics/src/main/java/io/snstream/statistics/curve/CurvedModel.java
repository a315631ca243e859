package io.snstream.statistics.curve;

import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.specimen.Specimens;
import java.util.Optional;
import java.util.function.Function;

/** A model that is fitted by search. It checks the data's needs first, and turns a search that fails into an outcome. */
public record CurvedModel(
        ModelDescriptor descriptor,
        Function<Specimens, Optional<String>> shortage,
        Function<Observations, FitOutcome> solver)
        implements Model {

    @Override
    public String id() {
        return descriptor.id();
    }

    @Override
    public FitOutcome fit(Specimens specimens) {
        Optional<String> lack = shortage.apply(specimens);
        if (lack.isPresent()) {
            return new FitOutcome.Unfitted(FitOutcome.Cause.INSUFFICIENT_DATA, lack.get());
        }
        try {
            return solver.apply(Observations.of(specimens));
        } catch (ArithmeticException e) {
            return FitOutcome.NOT_CONVERGED;
        }
    }

    public static FitOutcome fitted(Solution solution) {
        return new FitOutcome.Fitted(new CurvedFit(solution));
    }

    public static FitOutcome notIdentifiable(String reason) {
        return new FitOutcome.Unfitted(FitOutcome.Cause.NOT_IDENTIFIABLE, reason);
    }
}
