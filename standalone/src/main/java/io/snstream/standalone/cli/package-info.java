/** The subcommands of snstream. Only serve and demo start Quarkus. */
@NullMarked
package io.snstream.standalone.cli;

import org.jspecify.annotations.NullMarked;
