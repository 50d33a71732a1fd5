package org.cutset.trait.internal.genotypes;

import java.util.random.RandomGenerator;

/**
 * One chain's genotypes at one locus, summed out but for those of some who are held, so that the gene's parameters can
 * move without them. Every method reads the frequency and the likelihoods of the moment.
 */
public interface SummedGenotypes {
    /** Sums the rest out, and returns the logarithm of the weight of the genotypes that are held. */
    double collect();

    /** After a collect, draws every informative individual once. */
    void draw(RandomGenerator random);

    /** Gives the held new genotypes that owe nothing to their old ones, and returns the logarithm of their chance. */
    double proposeHeld(RandomGenerator random);

    /** The logarithm of the chance that {@link #proposeHeld} would give the held the genotypes that they have. */
    double logChanceOfHeld();
}
