/** The distribution of life at each stress level by itself, as Harlow (2023) analyses it. */
@NullMarked
package io.snstream.statistics.level;

import org.jspecify.annotations.NullMarked;
