/** Exported logs, and what one has that another lacks. */
@NullMarked
package io.snstream.standalone.backup;

import org.jspecify.annotations.NullMarked;
