/**
 * Test results as the models see them: failures and run-outs, in an order of their own, grouped into stress levels.
 */
@NullMarked
package io.snstream.statistics.specimen;

import org.jspecify.annotations.NullMarked;
