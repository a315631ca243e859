/** What an instance holds in memory to answer requests. All of it is rebuilt from the topics. */
@NullMarked
package io.snstream.report.store;

import org.jspecify.annotations.NullMarked;
