/** Starts the built product as real processes on loopback, and talks to it as its users do. */
@NullMarked
package io.snstream.harness;

import org.jspecify.annotations.NullMarked;
