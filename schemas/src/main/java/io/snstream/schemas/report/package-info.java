/** The report of a campaign, as the fits and reports topics and the HTTP API carry it. */
@NullMarked
package io.snstream.schemas.report;

import org.jspecify.annotations.NullMarked;
