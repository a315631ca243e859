/** What all models but the straight lines share: the fit from fixed starts, and likelihood-ratio bounds on its curves. */
@NullMarked
package io.snstream.statistics.curve;

import org.jspecify.annotations.NullMarked;
