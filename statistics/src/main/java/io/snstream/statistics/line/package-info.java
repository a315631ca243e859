/**
 * Straight lines with run-outs: a concave likelihood, Newton's method, and exact or third-order bounds. Internal: use
 * {@code Models}.
 */
@NullMarked
package io.snstream.statistics.line;

import org.jspecify.annotations.NullMarked;
