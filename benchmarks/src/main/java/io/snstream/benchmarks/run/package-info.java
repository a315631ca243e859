/** What all benchmarks share: their short form and their progress lines. */
@NullMarked
package io.snstream.benchmarks.run;

import org.jspecify.annotations.NullMarked;
