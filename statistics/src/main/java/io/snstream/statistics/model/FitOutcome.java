package io.snstream.statistics.model;

import java.util.NoSuchElementException;

/** A fit, or the reason why there is none. */
public sealed interface FitOutcome {
    Unfitted NOT_CONVERGED = new Unfitted(
            Cause.FAILED,
            "The search for the maximum likelihood did not converge."
                    + " Check the stresses and lives for a value that is far from the others.");

    /** The fit, or a {@link NoSuchElementException} with the reason why there is none. */
    Fit orElseThrow();

    /** Why a model has no fit. */
    enum Cause {
        /** More tests would allow one. */
        INSUFFICIENT_DATA,
        /** The likelihood of these data has no proper maximum. */
        NOT_IDENTIFIABLE,
        /** The search for the maximum did not converge. */
        FAILED
    }

    /** The model was fitted. */
    record Fitted(Fit fit) implements FitOutcome {
        @Override
        public Fit orElseThrow() {
            return fit;
        }
    }

    /** The model was not fitted. The reason is a sentence for people, and names a test that would help. */
    record Unfitted(Cause cause, String reason) implements FitOutcome {
        @Override
        public Fit orElseThrow() {
            throw new NoSuchElementException(reason);
        }
    }
}
