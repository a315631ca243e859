/** Decides what people see of a report, one class for each subject. {@link io.snstream.report.section.Sections} lists them. */
@NullMarked
package io.snstream.report.section;

import org.jspecify.annotations.NullMarked;
