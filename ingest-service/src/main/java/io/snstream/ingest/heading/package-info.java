/** Understands a table's words: which row holds its headings, what each column holds, and what a mark says. */
@NullMarked
package io.snstream.ingest.heading;

import org.jspecify.annotations.NullMarked;
