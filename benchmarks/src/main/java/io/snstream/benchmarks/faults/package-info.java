/** Real processes that are killed, paused, cut off, starved of disk and fed garbage while results stream in. */
@NullMarked
package io.snstream.benchmarks.faults;

import org.jspecify.annotations.NullMarked;
