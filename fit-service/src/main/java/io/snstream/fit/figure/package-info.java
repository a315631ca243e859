/** How computed numbers are rounded for the report. */
@NullMarked
package io.snstream.fit.figure;

import org.jspecify.annotations.NullMarked;
