package org.cutset.pedigree.linkage;

import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Sex;

/** A locus with two alleles whose position is sought, and what was observed of it. */
public record DiseaseLocus(String label, Locus locus, List<Observation> observations) {
    /** Refuses any other kind of locus. */
    public DiseaseLocus {
        observations = List.copyOf(observations);
        if (locus.alleles().size() != 2 || !locus.groups().isEmpty()) {
            throw new InvalidInputException("location scores need a locus with two alleles, and no groups");
        }
        if (locus.mutationRate(Sex.UNKNOWN) > 0) {
            throw new InvalidInputException("location scores cannot allow for a mutationRate");
        }
    }
}
