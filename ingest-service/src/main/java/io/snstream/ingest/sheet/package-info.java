/** Reads text, JSON and workbooks into rows of cells, within the limits on size. It knows nothing of fatigue. */
@NullMarked
package io.snstream.ingest.sheet;

import org.jspecify.annotations.NullMarked;
