/** Simulated traits, on the designs of the papers or on any pedigree. */
@NullMarked
package org.cutset.trait.simulation;

import org.jspecify.annotations.NullMarked;
