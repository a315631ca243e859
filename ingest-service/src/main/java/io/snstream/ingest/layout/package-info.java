/** Finds the specimens in a sheet, however they are laid out: in rows, stacked blocks, column pairs or columns by level. */
@NullMarked
package io.snstream.ingest.layout;

import org.jspecify.annotations.NullMarked;
