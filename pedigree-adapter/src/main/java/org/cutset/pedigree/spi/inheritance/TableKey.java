package org.cutset.pedigree.spi.inheritance;

import org.cutset.pedigree.Sex;

/** Describes a table of a pedigree's network without its numbers, which {@link LocusTables#table} gives. */
public sealed interface TableKey {
    /** Where an allele comes from. */
    enum Kind {
        /** An unknown parent, who is no variable. */
        UNKNOWN,
        SIRE,
        DAM,
        /** A variable that holds the allele as it arrives. */
        GAMETE
    }

    /**
     * One side of a child's descent.
     *
     * @param group that of an unknown parent; else empty
     */
    record Origin(Kind kind, String group) {}

    /**
     * P(child | parents).
     *
     * @param selfed whether the parents are one variable
     * @param twoAlleles the share of children that have two alleles: 1, or on X the share of daughters
     */
    record Child(Origin paternal, Origin maternal, boolean selfed, double twoAlleles) implements TableKey {}

    /** P(the allele that arrives | the genotype of a parent in this role). */
    record Gamete(Sex role) implements TableKey {}

    /** P(a twin's genotype | that of the first of its identical sibs), which no number of the locus changes. */
    record Twin(int genotypes) implements TableKey {}
}
