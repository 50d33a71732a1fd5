/** Runs Markov chains of any kind, and judges their estimates. */
@NullMarked
package org.cutset.internal.chains;

import org.jspecify.annotations.NullMarked;
