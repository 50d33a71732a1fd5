package org.cutset.trait.solve;

import java.util.List;
import org.cutset.trait.MajorGene;

/**
 * The posterior of one individual.
 *
 * @param breeding the polygenic value, plus the gene's substitution effect times the copies of {@code A} less one
 * @param probabilities of {@link MajorGene#GENOTYPES}; empty without a major gene
 * @param standardErrors of those probabilities
 */
public record Merit(
        String id, Value polygenic, Value breeding, List<Double> probabilities, List<Double> standardErrors) {
    /** A posterior mean and standard deviation. */
    public record Value(double mean, double sd) {}

    /** Copies the lists. */
    public Merit {
        probabilities = List.copyOf(probabilities);
        standardErrors = List.copyOf(standardErrors);
    }
}
