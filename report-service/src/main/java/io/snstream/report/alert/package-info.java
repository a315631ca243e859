/** Which changes of a campaign are alerts, and the memory of those that were raised. */
@NullMarked
package io.snstream.report.alert;

import org.jspecify.annotations.NullMarked;
