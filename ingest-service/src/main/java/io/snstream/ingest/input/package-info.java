/** Reads results and settings from JSON, and refuses what it cannot read with the place and the cause. */
@NullMarked
package io.snstream.ingest.input;

import org.jspecify.annotations.NullMarked;
