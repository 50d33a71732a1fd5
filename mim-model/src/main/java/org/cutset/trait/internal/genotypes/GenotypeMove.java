package org.cutset.trait.internal.genotypes;

import java.util.random.RandomGenerator;

/** Draws every informative individual's genotype once, and adds to its conditionals once. It belongs to one chain. */
public interface GenotypeMove {
    /** Makes the move, and says whether it was accepted. */
    boolean draw(LocusState gene, RandomGenerator random);
}
