/** Three Kafka hops that do nothing, on the services' own framework and settings. */
@NullMarked
package io.snstream.empty;

import org.jspecify.annotations.NullMarked;
