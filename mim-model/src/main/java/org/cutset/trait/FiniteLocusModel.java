package org.cutset.trait;

import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Pedigree;

/**
 * The finite locus model of Totir, Fernando, Dekkers, Fernández and Guldbrandtsen (2003), Genet. Sel. Evol. 35:585-604:
 * a record is a known mean, plus the values of a few unlinked loci, plus a normal residual of known variance.
 *
 * @param matings future offspring whose values are wanted too
 */
public record FiniteLocusModel(
        Pedigree pedigree,
        Records records,
        double mean,
        double residualVariance,
        List<TraitLocus> loci,
        List<Mating> matings) {
    /** Checks that the parts fit each other. */
    public FiniteLocusModel {
        loci = List.copyOf(loci);
        matings = List.copyOf(matings);
        records.ids().forEach(pedigree::indexOf);
        for (Mating mating : matings) {
            if (pedigree.contains(mating.name())) {
                throw new InvalidInputException(
                        "the mating '" + mating.name() + "' has the name of an individual; rename that individual");
            }
        }
        if (!(residualVariance > 1e-100 && residualVariance < 1e200 && Math.abs(mean) < 1e100)) {
            throw new InvalidInputException(
                    "the residual variance must be positive, and it and the mean must be finite");
        }
        if (loci.stream().allMatch(locus -> locus.variance() == 0)) {
            throw new InvalidInputException("the model needs a locus that has an effect");
        }
        if (!records.factors().isEmpty()
                || !records.covariates().isEmpty()
                || !records.random().isEmpty()) {
            throw new InvalidInputException(
                    "a finite locus model has no effects but its mean; correct the records for them first");
        }
    }

    /** The standard deviation of founders' genotypic values. */
    public double geneticSd() {
        return Math.sqrt(loci.stream().mapToDouble(TraitLocus::variance).sum());
    }
}
