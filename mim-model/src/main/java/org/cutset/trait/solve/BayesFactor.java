package org.cutset.trait.solve;

import java.util.OptionalDouble;
import org.cutset.trait.MajorGene;

/**
 * How many times likelier the records are with a major gene than under the same model with {@link MajorGene#NONE}.
 * Known genotypes are given in both: without a gene, they are those of a marker that does not move the trait.
 *
 * <p>It is found by bridge sampling (Meng and Wong 1996, Stat. Sinica 6:831-860) between the posterior and further
 * chains, whose prior shrinks the gene's effects toward 0. Those make two sweeps for every five of the posterior's.
 *
 * @param value finite; over 1 if the records favour the gene
 * @param standardError the Monte Carlo standard error; empty if the value is only a lower bound
 */
public record BayesFactor(double value, OptionalDouble standardError) {
    /**
     * Whether the draws came too seldom near a gene of no effect to measure the factor, which is at least the value.
     */
    public boolean isLowerBound() {
        return standardError.isEmpty();
    }
}
