package org.cutset.pedigree.spi.genetics;

import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.cutset.spi.threads.Cancellation;

/** Simulates an allele's descent through a pedigree. */
public final class GeneDrop {
    private GeneDrop() {}

    /**
     * Everyone's copies of an autosomal allele that has this frequency in founders.
     *
     * @param identicalTo for each position, that of the first of its identical sibs
     */
    public static int[] copies(
            Parentage pedigree, IntUnaryOperator identicalTo, double frequency, RandomGenerator random) {
        Cancellation.check();
        Biallelic locus = Biallelic.ofSecond(frequency);
        int[] copies = new int[pedigree.parentsFirst().length];
        for (int i : pedigree.parentsFirst()) {
            int sire = pedigree.sireOf().applyAsInt(i);
            int dam = pedigree.damOf().applyAsInt(i);
            int first = identicalTo.applyAsInt(i);
            copies[i] = first != i
                    ? copies[first]
                    : locus.drop(
                            sire < 0 ? Biallelic.UNKNOWN : copies[sire],
                            dam < 0 ? Biallelic.UNKNOWN : copies[dam],
                            random);
        }
        return copies;
    }
}
