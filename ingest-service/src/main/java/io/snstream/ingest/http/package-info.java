/** The routes that take results, files and settings. */
@NullMarked
package io.snstream.ingest.http;

import org.jspecify.annotations.NullMarked;
