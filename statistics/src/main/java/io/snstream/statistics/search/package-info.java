/** Finds the maxima of a likelihood within bounds, and follows its profile along any function of the parameters. */
@NullMarked
package io.snstream.statistics.search;

import org.jspecify.annotations.NullMarked;
