package org.cutset.jobs.options;

import org.cutset.pedigree.Locus;

/** The fully penetrant allele that a request gives to a pedigree table, which has no locus of its own. */
public record DiseaseAllele(boolean isDominant, double frequency) {
    public Locus toLocus() {
        return isDominant ? Locus.dominant(frequency) : Locus.recessive(frequency);
    }
}
