/** Draws a report's view as one HTML page that can be printed and signed. */
@NullMarked
package io.snstream.report.print;

import org.jspecify.annotations.NullMarked;
