package org.cutset.jobs.options;

import java.util.Objects;
import org.cutset.pedigree.Locus;
import org.jspecify.annotations.Nullable;

/** The fully penetrant allele that a request gives to a pedigree table, which has no locus of its own. */
public record DiseaseAllele(boolean isDominant, double frequency) {
    public Locus toLocus() {
        return isDominant ? Locus.dominant(frequency) : Locus.recessive(frequency);
    }

    /** Written out, since generating it would slow the start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiseaseAllele allele
                && isDominant == allele.isDominant
                && Double.compare(frequency, allele.frequency) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(isDominant, frequency);
    }
}
