/** Decides which specimens share one curve, and brings them to one unit and measure. */
@NullMarked
package io.snstream.fit.selection;

import org.jspecify.annotations.NullMarked;
