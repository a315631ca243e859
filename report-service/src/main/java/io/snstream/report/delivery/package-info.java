/** Takes alerts to the destinations that the operator has configured: a webhook, and mail. */
@NullMarked
package io.snstream.report.delivery;

import org.jspecify.annotations.NullMarked;
