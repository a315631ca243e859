/** Whether a campaign has enough data, what to test next, and whether it meets its requirement. */
@NullMarked
package io.snstream.fit.verdict;

import org.jspecify.annotations.NullMarked;
