/** Reads the logs of Instron WaveMatrix, Instron Bluehill and MTS 793 as a stream, in bounded memory. */
@NullMarked
package io.snstream.ingest.rig;

import org.jspecify.annotations.NullMarked;
