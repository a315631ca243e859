/** A report as files: tables for a spreadsheet, and one page that can be printed and signed. */
@NullMarked
package io.snstream.report.export;

import org.jspecify.annotations.NullMarked;
