/** How often the bounds hold, in campaigns simulated from known parameters. */
@NullMarked
package io.snstream.benchmarks.coverage;

import org.jspecify.annotations.NullMarked;
