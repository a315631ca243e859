/** Folds the log into campaigns: which result of each specimen stands, and under which settings. */
@NullMarked
package io.snstream.fit.campaign;

import org.jspecify.annotations.NullMarked;
