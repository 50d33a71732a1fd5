package org.cutset.pedigree.spi.genetics;

import java.util.List;
import java.util.random.RandomGenerator;

/** {@link Transmission} at an autosomal locus of two alleles, where a genotype is the copies of the second. */
public final class Biallelic {
    /** Stands for the genotype of an unknown parent. */
    public static final int UNKNOWN = 3;

    private static final Transmission LAW = new Transmission(List.of("A", "a"));

    private final double[][] unknown;

    private Biallelic(double first, double second) {
        unknown = new double[][] {{first, second}};
    }

    /** The locus at which founders have the first allele with this frequency. */
    public static Biallelic ofFirst(double frequency) {
        return new Biallelic(frequency, 1 - frequency);
    }

    public static Biallelic ofSecond(double frequency) {
        return new Biallelic(1 - frequency, frequency);
    }

    /** P(child | sire, dam). */
    public static double[] trio() {
        return LAW.table(LAW.ofDiploid(), LAW.ofDiploid(), false, 1);
    }

    /** P(child | its only parent). */
    public static double[] selfed() {
        return LAW.table(LAW.ofDiploid(), LAW.ofDiploid(), true, 1);
    }

    /** Hardy and Weinberg's proportions. */
    public double[] founder() {
        return LAW.table(unknown, unknown, false, 1);
    }

    /** P(child | the parent that is known). */
    public double[] halfFounder() {
        return LAW.table(LAW.ofDiploid(), unknown, false, 1);
    }

    /** P(child | sire, dam), where either parent may also be {@link #UNKNOWN}. */
    public double[] anyParents() {
        double[][] gametes = {gametes(0), gametes(1), gametes(2), gametes(UNKNOWN)};
        return LAW.table(gametes, gametes, false, 1);
    }

    /** Where the chance of a child's genotype stands in {@link #anyParents}. */
    public static int entry(int sire, int dam, int child) {
        return 12 * sire + 3 * dam + child;
    }

    /** Draws a child's genotype. */
    public int drop(int sire, int dam, RandomGenerator random) {
        return (random.nextDouble() < gametes(sire)[1] ? 1 : 0) + (random.nextDouble() < gametes(dam)[1] ? 1 : 0);
    }

    private double[] gametes(int genotype) {
        return genotype == UNKNOWN ? unknown[0] : LAW.ofDiploid()[genotype];
    }
}
