/** Whether a campaign has enough data, and which tests would give it that. */
@NullMarked
package io.snstream.statistics.plan;

import org.jspecify.annotations.NullMarked;
