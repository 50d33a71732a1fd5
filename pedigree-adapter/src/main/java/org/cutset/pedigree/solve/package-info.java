/** Finds the genotype probabilities of a pedigree. */
@NullMarked
package org.cutset.pedigree.solve;

import org.jspecify.annotations.NullMarked;
