/** Turns a campaign's state into its report, keeping what has not changed. */
@NullMarked
package io.snstream.fit.analysis;

import org.jspecify.annotations.NullMarked;
