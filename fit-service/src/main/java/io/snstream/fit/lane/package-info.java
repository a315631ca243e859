/** Decides when and on which thread campaigns are refitted and published. */
@NullMarked
package io.snstream.fit.lane;

import org.jspecify.annotations.NullMarked;
