/** Follows growing logs in a folder. It stores nothing: after a restart it reads them again, and the ids make that harmless. */
@NullMarked
package io.snstream.standalone.watch;

import org.jspecify.annotations.NullMarked;
