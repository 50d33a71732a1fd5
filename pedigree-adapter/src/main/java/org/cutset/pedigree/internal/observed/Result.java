package org.cutset.pedigree.internal.observed;

/**
 * What a cell says of an individual: a genotype as the locus names it, a phenotype, or nothing. At most one of the two
 * is not empty.
 */
public record Result(String genotype, String phenotype) {
    public static final Result NONE = new Result("", "");

    static Result ofGenotype(String genotype) {
        return new Result(genotype, "");
    }

    static Result ofPhenotype(String phenotype) {
        return new Result("", phenotype);
    }

    public boolean isEmpty() {
        return genotype.isEmpty() && phenotype.isEmpty();
    }
}
