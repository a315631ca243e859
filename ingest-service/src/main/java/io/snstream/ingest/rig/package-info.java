/** Reads the log of one test as a stream, in bounded memory: from WaveMatrix, Bluehill, MTS 793 or any other rig. */
@NullMarked
package io.snstream.ingest.rig;

import org.jspecify.annotations.NullMarked;
