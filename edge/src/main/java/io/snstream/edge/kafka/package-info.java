/** The topics and the few ways in which services read and write them. */
@NullMarked
package io.snstream.edge.kafka;

import org.jspecify.annotations.NullMarked;
