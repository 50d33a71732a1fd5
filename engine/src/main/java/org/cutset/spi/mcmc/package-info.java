/** Runs Markov chains of any kind, and judges their estimates. */
@NullMarked
package org.cutset.spi.mcmc;

import org.jspecify.annotations.NullMarked;
