/** Real campaigns: the faults that their reports must not show, and how many omitted failures fall below a design curve. */
@NullMarked
package io.snstream.benchmarks.corpus;

import org.jspecify.annotations.NullMarked;
