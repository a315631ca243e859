/** Reports as people read them in a terminal. */
@NullMarked
package io.snstream.standalone.text;

import org.jspecify.annotations.NullMarked;
