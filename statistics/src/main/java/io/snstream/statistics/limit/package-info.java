/** Curves with one branch and a fatigue limit that varies between specimens. */
@NullMarked
package io.snstream.statistics.limit;

import org.jspecify.annotations.NullMarked;
