/** The Kafka side of fit: replays and follows the log, and publishes snapshots. */
@NullMarked
package io.snstream.fit.kafka;

import org.jspecify.annotations.NullMarked;
