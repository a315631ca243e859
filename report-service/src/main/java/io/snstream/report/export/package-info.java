/** A report as tables for a spreadsheet. */
@NullMarked
package io.snstream.report.export;

import org.jspecify.annotations.NullMarked;
