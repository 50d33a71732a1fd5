package org.cutset.pedigree.internal.descent;

import java.util.random.RandomGenerator;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.spi.genetics.Biallelic;

/** Simulates an allele's descent through a pedigree. */
public final class GeneDrop {
    private GeneDrop() {}

    /** Everyone's copies of an autosomal allele that has this frequency in founders. */
    public static int[] copies(Pedigree pedigree, double frequency, RandomGenerator random) {
        Biallelic locus = Biallelic.ofSecond(frequency);
        int[] copies = new int[pedigree.size()];
        for (int i : pedigree.parentsFirst()) {
            int sire = pedigree.sireOf(i);
            int dam = pedigree.damOf(i);
            copies[i] = locus.drop(
                    sire < 0 ? Biallelic.UNKNOWN : copies[sire], dam < 0 ? Biallelic.UNKNOWN : copies[dam], random);
        }
        return copies;
    }
}
