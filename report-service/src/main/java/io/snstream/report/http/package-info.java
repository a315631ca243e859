/** The routes that serve reports, lists and live events. */
@NullMarked
package io.snstream.report.http;

import org.jspecify.annotations.NullMarked;
