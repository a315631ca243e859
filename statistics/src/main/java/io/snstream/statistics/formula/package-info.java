/** Formulas that are written once and differentiated exactly, then summed over many specimens at a time. */
@NullMarked
package io.snstream.statistics.formula;

import org.jspecify.annotations.NullMarked;
