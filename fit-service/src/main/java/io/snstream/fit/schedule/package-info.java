/** Decides when and on which thread each campaign is refitted and published. docs/design.md states the policy. */
@NullMarked
package io.snstream.fit.schedule;

import org.jspecify.annotations.NullMarked;
