/** The Kafka side of report: turns snapshots into reports, and follows the topics that requests are answered from. */
@NullMarked
package io.snstream.report.kafka;

import org.jspecify.annotations.NullMarked;
