package org.cutset.jobs.options;

import java.util.Objects;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.LocusBuilder;
import org.jspecify.annotations.Nullable;

/** The fully penetrant allele that a request gives to a pedigree table, which has no locus of its own. */
public record DiseaseAllele(boolean isDominant, double frequency, boolean onX) {
    public Locus toLocus() {
        Locus locus = isDominant ? Locus.dominant(frequency) : Locus.recessive(frequency);
        if (!onX) {
            return locus;
        }
        LocusBuilder builder = Locus.builder().onX();
        locus.alleles().forEach(allele -> builder.allele(allele, locus.frequency(allele)));
        return (isDominant ? builder.dominant("a") : builder.recessive("a")).build();
    }

    /** Written out, since generating it would slow the start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiseaseAllele allele
                && isDominant == allele.isDominant
                && onX == allele.onX
                && Double.compare(frequency, allele.frequency) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(isDominant, frequency, onX);
    }
}
