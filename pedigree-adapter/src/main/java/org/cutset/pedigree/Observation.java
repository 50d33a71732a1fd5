package org.cutset.pedigree;

/** One test of one individual. Several of the same individual are independent. */
public sealed interface Observation {
    /** The individual. */
    String id();

    /** What was seen, as it was written. */
    String value();

    /** A typed genotype; see {@link Locus#genotypeLikelihoods}. */
    record Genotype(String id, String value) implements Observation {}

    /** A phenotype that has a penetrance. */
    record Phenotype(String id, String value) implements Observation {}
}
