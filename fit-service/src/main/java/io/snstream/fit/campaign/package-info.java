/** Builds campaigns from the log: the current result of each specimen, and the current settings. */
@NullMarked
package io.snstream.fit.campaign;

import org.jspecify.annotations.NullMarked;
