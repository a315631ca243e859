/** What every part of the contract shares: the JSON dialect, topic names and model ids. */
@NullMarked
package io.snstream.schemas;

import org.jspecify.annotations.NullMarked;
