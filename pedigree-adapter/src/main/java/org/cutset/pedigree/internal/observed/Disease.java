package org.cutset.pedigree.internal.observed;

import java.util.Map;
import java.util.Optional;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Sex;

/**
 * A locus of two alleles, one of which makes individuals affected.
 *
 * @param isDominant whether one copy of that allele is as bad as two
 */
record Disease(Locus locus, String normal, String mutant, boolean isDominant) {
    static final String AFFECTED = "affected";
    static final String UNAFFECTED = "unaffected";

    /** Empty if the locus is of another kind. */
    static Optional<Disease> of(Locus locus) {
        if (locus.alleles().size() != 2 || !locus.phenotypes().contains(AFFECTED)) {
            return Optional.empty();
        }
        double[] risks = chances(locus, AFFECTED);
        int mutant = risks[2] > risks[0] ? 1 : 0;
        return risks[0] == risks[2]
                ? Optional.empty()
                : Optional.of(new Disease(
                        locus,
                        locus.alleles().get(1 - mutant),
                        locus.alleles().get(mutant),
                        risks[1] >= risks[2 * mutant]));
    }

    private static double[] chances(Locus locus, String phenotype) {
        Map<String, Double> byGenotype = locus.phenotypeLikelihoods(phenotype, Sex.FEMALE);
        return locus.genotypes(Sex.FEMALE).stream()
                .mapToDouble(genotype -> byGenotype.getOrDefault(genotype, 0.0))
                .toArray();
    }

    /** The genotype with so many copies of the disease's allele. */
    String genotype(int copies) {
        return locus.genotypes(Sex.FEMALE).get(locus.alleles().indexOf(mutant) == 1 ? copies : 2 - copies);
    }

    /** Whether so many copies make an individual as likely to be affected as any can. */
    boolean strikes(int copies) {
        return copies >= (isDominant ? 1 : 2);
    }
}
