/** What every part of the contract shares: the JSON dialect, topic names, model ids and limits. */
@NullMarked
package io.snstream.schemas;

import org.jspecify.annotations.NullMarked;
