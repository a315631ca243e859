package io.snstream.statistics.classical;

import io.snstream.statistics.model.FitOutcome;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** The numbers of a published recipe, or the reason why the specimens cannot give them. */
public sealed interface Recipe<T> {

    /** The numbers, or a {@link NoSuchElementException} with the reason. */
    T orElseThrow();

    static <T> Recipe<T> lacking(String reason) {
        return new Refused<>(new FitOutcome.Unfitted(FitOutcome.Cause.INSUFFICIENT_DATA, reason));
    }

    static <T> Recipe<T> notIdentifiable(String reason) {
        return new Refused<>(new FitOutcome.Unfitted(FitOutcome.Cause.NOT_IDENTIFIABLE, reason));
    }

    /** Goes on only with the numbers. */
    default <U> Recipe<U> then(Function<T, Recipe<U>> next) {
        return this instanceof Refused<T> refused ? new Refused<>(refused.why()) : next.apply(orElseThrow());
    }

    default <U> Recipe<U> map(Function<T, U> next) {
        return then(numbers -> new Done<>(next.apply(numbers)));
    }

    /** The recipe was followed. */
    record Done<T>(T numbers) implements Recipe<T> {
        @Override
        public T orElseThrow() {
            return numbers;
        }
    }

    /** It could not be. */
    record Refused<T>(FitOutcome.Unfitted why) implements Recipe<T> {
        @Override
        public T orElseThrow() {
            throw new NoSuchElementException(why.reason());
        }
    }
}
