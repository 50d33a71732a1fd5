/** Simulated herds whose unknowns have true values. */
@NullMarked
package org.cutset.benchmarks.fits;

import org.jspecify.annotations.NullMarked;
