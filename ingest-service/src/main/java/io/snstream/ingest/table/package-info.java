/** Reads tables of results as labs keep them, and refuses wherever a guess would change the curve. */
@NullMarked
package io.snstream.ingest.table;

import org.jspecify.annotations.NullMarked;
