/** Delay and memory of the running product. */
@NullMarked
package io.snstream.benchmarks.pipeline;

import org.jspecify.annotations.NullMarked;
