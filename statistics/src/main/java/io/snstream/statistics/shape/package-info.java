/** S-N curves with one kind of scatter about them. Each is one {@link Shape}. */
@NullMarked
package io.snstream.statistics.shape;

import org.jspecify.annotations.NullMarked;
