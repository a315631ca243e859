/** Runs the three services, and a Kafka broker for them, in this JVM. */
@NullMarked
package io.snstream.standalone.server;

import org.jspecify.annotations.NullMarked;
