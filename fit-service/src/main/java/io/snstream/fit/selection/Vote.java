package io.snstream.fit.selection;

import io.snstream.schemas.event.Result;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The campaign's choice of one property, such as its unit: the setting, else the commonest among its results.
 *
 * @param assumable whether a result that is silent may be taken to agree: the setting says so, or no two results differ
 */
record Vote<T extends Comparable<? super T>>(@Nullable T choice, boolean assumable) {
    /** A tie goes to the value that sorts first, so that the order of arrival has no say. */
    static <T extends Comparable<? super T>> Vote<T> of(
            @Nullable T setting, List<Result> results, Function<Result, @Nullable T> property) {
        if (setting != null) {
            return new Vote<>(setting, true);
        }
        Map<T, Integer> counts = new TreeMap<>();
        for (Result result : results) {
            T value = property.apply(result);
            if (value != null) {
                counts.merge(value, 1, Integer::sum);
            }
        }
        T commonest = null;
        int most = 0;
        for (Map.Entry<T, Integer> count : counts.entrySet()) {
            if (count.getValue() > most) {
                commonest = count.getKey();
                most = count.getValue();
            }
        }
        return new Vote<>(commonest, counts.size() <= 1);
    }
}
