/** Who may read and who may write. */
@NullMarked
package io.snstream.edge.access;

import org.jspecify.annotations.NullMarked;
