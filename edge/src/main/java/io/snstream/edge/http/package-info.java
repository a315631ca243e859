/** The filters that check every request, and errors as RFC 9457 problem documents. */
@NullMarked
package io.snstream.edge.http;

import org.jspecify.annotations.NullMarked;
