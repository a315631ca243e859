/** What the readers of tables and of rigs' logs share: options, encodings, units and their outcome. */
@NullMarked
package io.snstream.ingest.reading;

import org.jspecify.annotations.NullMarked;
