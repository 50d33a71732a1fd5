package org.cutset.pedigree.spi.genetics;

import java.util.random.RandomGenerator;
import org.cutset.spi.threads.Cancellation;

/** Simulates an allele's descent through a pedigree. */
public final class GeneDrop {
    private GeneDrop() {}

    /** Everyone's copies of an autosomal allele that has this frequency in founders. */
    public static int[] copies(Parentage pedigree, double frequency, RandomGenerator random) {
        Cancellation.check();
        Biallelic locus = Biallelic.ofSecond(frequency);
        int[] copies = new int[pedigree.parentsFirst().length];
        for (int i : pedigree.parentsFirst()) {
            int sire = pedigree.sireOf().applyAsInt(i);
            int dam = pedigree.damOf().applyAsInt(i);
            copies[i] = locus.drop(
                    sire < 0 ? Biallelic.UNKNOWN : copies[sire], dam < 0 ? Biallelic.UNKNOWN : copies[dam], random);
        }
        return copies;
    }
}
