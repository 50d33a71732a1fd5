/**
 * Pedigrees, a locus with its observations, and their translation to a network: start at
 * {@link org.cutset.pedigree.PedigreeSpec}.
 */
@NullMarked
package org.cutset.pedigree;

import org.jspecify.annotations.NullMarked;
