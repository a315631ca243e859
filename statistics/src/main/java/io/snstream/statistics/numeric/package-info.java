/** Numerical tools that the models share. Internal: not part of the library's stable surface. */
@NullMarked
package io.snstream.statistics.numeric;

import org.jspecify.annotations.NullMarked;
