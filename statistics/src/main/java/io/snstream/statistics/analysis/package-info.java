/** A whole analysis of a campaign: its models, their design values and ranking, and the warnings about them. */
@NullMarked
package io.snstream.statistics.analysis;

import org.jspecify.annotations.NullMarked;
