package org.cutset.pedigree.internal.linkage;

import java.util.List;
import org.cutset.pedigree.internal.descent.Chromosome;
import org.cutset.pedigree.internal.descent.Family;
import org.cutset.pedigree.internal.descent.Typing;

/**
 * One family on one chromosome: the unit that is solved.
 *
 * @param starts for each marker, legal indicators for each chain; empty if the family is solved exactly
 */
record Stretch(Family family, Chromosome chromosome, List<Typing> typings, List<List<byte[]>> starts) {
    boolean isExact() {
        return starts.isEmpty();
    }
}
