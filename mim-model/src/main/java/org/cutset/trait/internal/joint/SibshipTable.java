package org.cutset.trait.internal.joint;

import java.util.Arrays;
import org.cutset.pedigree.spi.genetics.Biallelic;
import org.cutset.spi.numeric.Categorical;

/**
 * The likelihood of childless sibs' records for every combination of their parents' genotypes at some loci. Sibs are
 * summed out a locus at a time, and parents that differ only in order count once, so at m loci a sib costs about 6^m
 * operations. It belongs to one thread.
 */
final class SibshipTable {
    /** No entry is less than e to this power times the largest, so that a legal configuration stays legal. */
    private static final double LEAST_LOG = -600;

    private static final double LEAST_PRODUCT = 1e-150;

    /** What is known of the parents. */
    enum Parents {
        BOTH(new int[][] {{0, 0}, {0, 1}, {0, 2}, {1, 1}, {1, 2}, {2, 2}}, 0, 1, 2, 1, 3, 4, 2, 4, 5),
        ONE(new int[][] {{0, Biallelic.UNKNOWN}, {1, Biallelic.UNKNOWN}, {2, Biallelic.UNKNOWN}}, 0, 1, 2),
        SELFED(new int[][] {{0, 0}, {1, 1}, {2, 2}}, 0, 1, 2);

        /** The different matings at one locus, and the mating of each configuration of the known parents. */
        @SuppressWarnings("ImmutableEnumChecker")
        private final int[][] matings;

        @SuppressWarnings("ImmutableEnumChecker")
        private final int[] matingOf;

        Parents(int[][] matings, int... matingOf) {
            this.matings = matings;
            this.matingOf = matingOf;
        }
    }

    private final Parents parents;

    /** For each entry of the table, its matings at all loci. */
    private final int[] matingsOf;

    private final double[] products;
    private final double[] logs;
    private double[] sums;
    private double[] spare;

    SibshipTable(Parents parents, int loci) {
        this.parents = parents;
        int[] found = {0};
        int count = parents.matingOf.length;
        for (int locus = 0; locus < loci; locus++) {
            int[] shorter = found;
            found = new int[count * shorter.length];
            Arrays.setAll(
                    found, entry -> shorter[entry / count] * parents.matings.length + parents.matingOf[entry % count]);
        }
        matingsOf = found;
        products = new double[(int) Math.pow(parents.matings.length, loci)];
        logs = new double[products.length];
        sums = new double[products.length];
        spare = new double[products.length];
    }

    /** Writes the table, in which the parents' genotypes at the last locus run fastest. */
    void fill(LocusSet loci, int[] sibs, double[] deviates, double[] precisions, double[] table) {
        Arrays.fill(products, 1);
        Arrays.fill(logs, 0);
        for (int sib : sibs) {
            loci.weigh(deviates[sib], precisions[sib], sums);
            for (int locus = 0, done = 1, left = loci.values.length / 3; locus < loci.size(); locus++, left /= 3) {
                sumOut(loci, locus, done, left);
                done *= parents.matings.length;
            }
            multiplyIn();
        }
        Arrays.setAll(logs, i -> logs[i] + Math.log(products[i]));
        double most = logs[Categorical.mode(logs, 0, logs.length)];
        Arrays.setAll(products, i -> Math.exp(Math.max(LEAST_LOG, logs[i] - most)));
        Arrays.setAll(table, entry -> products[matingsOf[entry]]);
    }

    /** Turns the sib's genotype at one locus, between the matings done and the genotypes left, into matings. */
    private void sumOut(LocusSet loci, int locus, int done, int left) {
        int count = parents.matings.length;
        for (int mating = 0; mating < count; mating++) {
            int[] pair = parents.matings[mating];
            double high = loci.chance(locus, pair[0], pair[1], 0);
            double middle = loci.chance(locus, pair[0], pair[1], 1);
            double low = loci.chance(locus, pair[0], pair[1], 2);
            for (int before = 0; before < done; before++) {
                int from = 3 * before * left;
                int to = (count * before + mating) * left;
                for (int i = 0; i < left; i++) {
                    spare[to + i] =
                            high * sums[from + i] + middle * sums[from + left + i] + low * sums[from + 2 * left + i];
                }
            }
        }
        double[] written = spare;
        spare = sums;
        sums = written;
    }

    private void multiplyIn() {
        for (int i = 0; i < products.length; i++) {
            products[i] *= sums[i];
            if (products[i] < LEAST_PRODUCT) {
                logs[i] += Math.log(products[i]);
                products[i] = 1;
            }
        }
    }
}
