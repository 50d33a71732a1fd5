package org.cutset.trait.internal.joint;

import java.util.Arrays;
import java.util.List;
import org.cutset.pedigree.spi.genetics.Biallelic;
import org.cutset.trait.TraitLocus;

/** A few loci that are drawn together. A <em>combination</em> is a genotype at each, with the last locus fastest. */
final class LocusSet {
    /** No likelihood is less than e to this power times the largest, so that a legal configuration stays legal. */
    private static final double LEAST_LOG = -200;

    /** The loci's numbers in the model. */
    final int[] numbers;

    /** What each combination adds to the trait. */
    final double[] values;

    final Biallelic[] laws;
    private final double[][] inheritance;

    LocusSet(List<TraitLocus> all, int[] numbers) {
        this.numbers = numbers;
        List<TraitLocus> own = Arrays.stream(numbers).mapToObj(all::get).toList();
        laws = own.stream().map(locus -> Biallelic.ofFirst(locus.frequency())).toArray(Biallelic[]::new);
        inheritance = Arrays.stream(laws).map(Biallelic::anyParents).toArray(double[][]::new);
        double[] sums = {0};
        for (TraitLocus locus : own) {
            double[] shorter = sums;
            sums = new double[3 * shorter.length];
            Arrays.setAll(sums, combination -> shorter[combination / 3] + locus.value(combination % 3));
        }
        values = sums;
    }

    int size() {
        return numbers.length;
    }

    /** The chance of a child's genotype at one of the loci. A parent's may be {@link Biallelic#UNKNOWN}. */
    double chance(int locus, int sire, int dam, int child) {
        return inheritance[locus][Biallelic.entry(sire, dam, child)];
    }

    /** Writes each combination's likelihood, as a share of the largest, given a record of what it must explain. */
    void weigh(double deviate, double precision, double[] likelihoods) {
        double most = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < values.length; c++) {
            likelihoods[c] = -precision / 2 * (deviate - values[c]) * (deviate - values[c]);
            most = Math.max(most, likelihoods[c]);
        }
        for (int c = 0; c < values.length; c++) {
            likelihoods[c] = Math.exp(Math.max(LEAST_LOG, likelihoods[c] - most));
        }
    }
}
