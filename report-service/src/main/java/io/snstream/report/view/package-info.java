/**
 * A report as people see it: sections of key figures, paragraphs, tables and charts, with every word and every rounding
 * decided. The terminal, the printed report and the dashboard only draw it.
 */
@NullMarked
package io.snstream.report.view;

import org.jspecify.annotations.NullMarked;
