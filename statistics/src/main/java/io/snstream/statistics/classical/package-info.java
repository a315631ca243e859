/** The recipes of standards and papers, exactly as people must quote them. */
@NullMarked
package io.snstream.statistics.classical;

import org.jspecify.annotations.NullMarked;
