package org.cutset.pedigree.internal.descent;

import java.util.random.RandomGenerator;
import org.cutset.pedigree.Pedigree;

/** Simulates an allele's descent through a pedigree. */
public final class GeneDrop {
    private GeneDrop() {}

    /** Everyone's copies of an autosomal allele that has this frequency in founders. */
    public static int[] copies(Pedigree pedigree, double frequency, RandomGenerator random) {
        int[] copies = new int[pedigree.size()];
        for (int i : pedigree.parentsFirst()) {
            for (int parent : new int[] {pedigree.sireOf(i), pedigree.damOf(i)}) {
                copies[i] += random.nextDouble() < (parent < 0 ? frequency : copies[parent] / 2.0) ? 1 : 0;
            }
        }
        return copies;
    }
}
