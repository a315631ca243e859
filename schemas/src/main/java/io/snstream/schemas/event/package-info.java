/** The events of the campaign log, and those that were refused. */
@NullMarked
package io.snstream.schemas.event;

import org.jspecify.annotations.NullMarked;
