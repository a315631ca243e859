/** The command that runs the benchmarks. */
@NullMarked
package io.snstream.benchmarks;

import org.jspecify.annotations.NullMarked;
