/** The Kafka side of ingest: reads the rigs' topic, and appends to the campaign log. */
@NullMarked
package io.snstream.ingest.log;

import org.jspecify.annotations.NullMarked;
