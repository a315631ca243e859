/** The entry to the library: {@link io.snstream.statistics.Models} names every model that can be fitted. */
@NullMarked
package io.snstream.statistics;

import org.jspecify.annotations.NullMarked;
