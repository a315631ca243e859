package io.snstream.fit.verdict;

import org.jspecify.annotations.Nullable;

/** How many more specimens to test and where to begin, as far as either can be said. */
record Advice(@Nullable Integer specimens, @Nullable Double stress) {}
