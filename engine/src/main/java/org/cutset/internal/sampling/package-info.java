/** Markov chains, the runner that they share, and their diagnostics. Not public API. */
@NullMarked
package org.cutset.internal.sampling;

import org.jspecify.annotations.NullMarked;
