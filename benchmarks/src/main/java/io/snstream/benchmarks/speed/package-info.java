/** The speed of the fits, with JMH, beside a peer in the same run. */
@NullMarked
package io.snstream.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
