/** Checks of a fit against its specimens: residuals, probability plots, outliers, and the error of the median curve. */
@NullMarked
package io.snstream.statistics.diagnostic;

import org.jspecify.annotations.NullMarked;
