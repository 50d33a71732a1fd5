package org.cutset.trait;

import org.cutset.InvalidInputException;

/**
 * A locus at which {@code A/A}, {@code A/a} and {@code a/a} add a, d and -a to a trait.
 *
 * @param frequency of {@code A} in founders
 */
public record TraitLocus(double frequency, double a, double d) {
    /** The frequency must be between 0 and 1. */
    public TraitLocus {
        if (!(frequency > 0 && frequency < 1)) {
            throw new InvalidInputException("the frequency of a locus must be between 0 and 1, not " + frequency);
        }
        if (!(Math.abs(a) + Math.abs(d) < 1e100)) {
            throw new InvalidInputException("the effects of a locus are too large, or are not numbers");
        }
    }

    /** What a genotype adds, by its position in {@link MajorGene#GENOTYPES}. */
    public double value(int genotype) {
        return genotype == 1 ? d : a * (1 - genotype);
    }

    /** The mean value of founders. */
    public double mean() {
        return a * (2 * frequency - 1) + d * heterozygosity();
    }

    /** The average effect of putting {@code A} in the place of {@code a}. */
    public double substitution() {
        return a + d * (1 - 2 * frequency);
    }

    /** The variance of founders' breeding values. */
    public double additiveVariance() {
        return heterozygosity() * substitution() * substitution();
    }

    /** The variance of founders' values, additive and dominant. */
    public double variance() {
        return additiveVariance() + Math.pow(heterozygosity() * d, 2);
    }

    private double heterozygosity() {
        return 2 * frequency * (1 - frequency);
    }
}
