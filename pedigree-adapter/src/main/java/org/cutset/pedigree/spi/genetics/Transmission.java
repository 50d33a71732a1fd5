package org.cutset.pedigree.spi.genetics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.spi.text.Limits;

/**
 * Mendel's law. A parent is given by its <em>gametes</em>: for each of its genotypes, the chance of passing on each
 * allele. An unknown parent has one row, the frequencies of its population.
 */
public final class Transmission {
    private final Genotypes diploid;
    private final int alleles;
    private final int[] members;
    private final String description;
    private final double[][] diploidGametes;
    private final double[][] haploidGametes;

    public Transmission(List<String> alleles) {
        this.alleles = alleles.size();
        members = AlleleLump.members(alleles);
        description = "the table of inheritance for " + alleles.size() + " alleles";
        diploid = new Genotypes(alleles, false);
        diploidGametes = gametes(diploid);
        haploidGametes = gametes(new Genotypes(alleles, true));
    }

    /** The gametes of a parent with two alleles. It is always the same array, which the caller must not write. */
    public double[][] ofDiploid() {
        return diploidGametes;
    }

    /** As {@link #ofDiploid}, for one allele: a male on X, or a gamete that is a variable itself. */
    public double[][] ofHaploid() {
        return haploidGametes;
    }

    /**
     * The gametes as they arrive, if each allele becomes another at this rate, all others being equally likely. An
     * {@link AlleleLump} receives the mutations of all its members. They are the same array where nothing can change.
     */
    public double[][] mutated(double[][] gametes, double rate) {
        if (rate == 0 || alleles == 1) {
            return gametes;
        }
        int others = Arrays.stream(members).sum() - 1;
        return Arrays.stream(gametes)
                .map(row -> IntStream.range(0, alleles)
                        .mapToDouble(a -> row[a] * (1 - rate) + (members[a] - row[a]) * rate / others)
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * P(child | parents), with the child fastest and then the dam.
     *
     * @param selfed whether the parents are one individual, so that there is a row for each of its genotypes alone
     * @param twoAlleles the share of children that have two alleles; the rest, sons on X, have only the dam's
     */
    public double[] table(double[][] paternal, double[][] maternal, boolean selfed, double twoAlleles) {
        int firstSon = twoAlleles > 0 ? diploid.size() : 0;
        int states = firstSon + (twoAlleles < 1 ? alleles : 0);
        int rows = selfed ? maternal.length : paternal.length * maternal.length;
        double[] values = new double[Limits.tableEntries((double) rows * states, description)];
        for (int row = 0; row < rows; row++) {
            double[] sire = paternal[selfed ? row : row / maternal.length];
            double[] dam = maternal[row % maternal.length];
            for (int b = 0; b < alleles; b++) {
                for (int a = 0; twoAlleles > 0 && dam[b] > 0 && a < alleles; a++) {
                    values[row * states + diploid.index(a, b)] += twoAlleles * sire[a] * dam[b];
                }
                if (twoAlleles < 1) {
                    values[row * states + firstSon + b] = (1 - twoAlleles) * dam[b];
                }
            }
        }
        return values;
    }

    /**
     * The variance of a child's additive value about its parents' mean, as a share of the additive variance. The
     * arguments are the parents' inbreeding coefficients, with -1 for a parent that is unknown.
     */
    public static double mendelianVariance(double ofSire, double ofDam) {
        return 0.5 - (ofSire + ofDam) / 4;
    }

    /**
     * The law for one gene: P(its allele | the parent's paternal allele, its maternal one, which of them is copied).
     */
    public static double[] ofMeiosis(int alleles) {
        double[] copying = new double[2 * alleles * alleles * alleles];
        for (int row = 0; row < 2 * alleles * alleles; row++) {
            copying[row * alleles + (row % 2 == 0 ? row / 2 / alleles : row / 2 % alleles)] = 1;
        }
        return copying;
    }

    private double[][] gametes(Genotypes genotypes) {
        double[][] gametes = new double[genotypes.size()][alleles];
        for (int g = 0; g < gametes.length; g++) {
            gametes[g][genotypes.allele(g, 0)] += 0.5;
            gametes[g][genotypes.allele(g, 1)] += 0.5;
        }
        return gametes;
    }
}
