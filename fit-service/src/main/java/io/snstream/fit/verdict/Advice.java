package io.snstream.fit.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many more specimens to test, the fewest and most that it is likely to take, and where to begin, as far as each can be said. */
record Advice(
        @Nullable Integer specimens,
        @Nullable List<Integer> range,
        @Nullable Double stress) {
    static final Advice NO_MORE = new Advice(0, List.of(0, 0), null);
    static final Advice UNKNOWN = new Advice(null, null, null);
}
