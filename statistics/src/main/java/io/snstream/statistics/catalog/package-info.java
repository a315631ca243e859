/** Builds the descriptors of lines and curves from what their scatters have in common. */
@NullMarked
package io.snstream.statistics.catalog;

import org.jspecify.annotations.NullMarked;
