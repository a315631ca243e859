/** Fault injection: processes are killed, paused and cut off, disks filled and malformed records sent, under load. */
@NullMarked
package io.snstream.benchmarks.faults;

import org.jspecify.annotations.NullMarked;
