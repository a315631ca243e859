/** Which changes of a campaign raise alerts, and the record of those that were raised. */
@NullMarked
package io.snstream.report.alert;

import org.jspecify.annotations.NullMarked;
