/** Fits the mixed inheritance model, and predicts under the finite locus model. */
@NullMarked
package org.cutset.trait.solve;

import org.jspecify.annotations.NullMarked;
