/** Draws the genotypes of one locus with two alleles, under likelihoods that change at every draw. */
@NullMarked
package org.cutset.trait.internal.genotypes;

import org.jspecify.annotations.NullMarked;
