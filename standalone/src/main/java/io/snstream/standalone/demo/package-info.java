/** Rigs that feed the demo through Kafka, as real ones would. */
@NullMarked
package io.snstream.standalone.demo;

import org.jspecify.annotations.NullMarked;
