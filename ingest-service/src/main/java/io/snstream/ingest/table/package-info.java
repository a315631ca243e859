/** Reads tables of results. */
@NullMarked
package io.snstream.ingest.table;

import org.jspecify.annotations.NullMarked;
