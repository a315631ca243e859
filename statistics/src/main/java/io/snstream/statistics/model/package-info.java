/** What every model is and gives: the contract between the models and those who use them. */
@NullMarked
package io.snstream.statistics.model;

import org.jspecify.annotations.NullMarked;
