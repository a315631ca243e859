/** Tells what kind of file a lab has sent, and hands it to its reader. */
@NullMarked
package io.snstream.ingest.file;

import org.jspecify.annotations.NullMarked;
