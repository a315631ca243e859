/** Duplex S-N curves: surface failures at high stress, internal ones at low stress, and the transition between them. */
@NullMarked
package io.snstream.statistics.duplex;

import org.jspecify.annotations.NullMarked;
