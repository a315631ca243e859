/** The routes that take results, files and settings, and those that export and import the log. */
@NullMarked
package io.snstream.ingest.http;

import org.jspecify.annotations.NullMarked;
