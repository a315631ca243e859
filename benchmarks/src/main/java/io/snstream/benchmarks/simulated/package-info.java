/** Made-up materials whose distributions are known. They share no formula with the models that are judged by them. */
@NullMarked
package io.snstream.benchmarks.simulated;

import org.jspecify.annotations.NullMarked;
