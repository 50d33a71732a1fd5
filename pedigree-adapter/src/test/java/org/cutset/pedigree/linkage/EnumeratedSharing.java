package org.cutset.pedigree.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.spi.numeric.Categorical;

/** Sums over every meiosis and every founder allele of a small pedigree, listed parents first, on X or an autosome. */
final class EnumeratedSharing {
    private final Pedigree pedigree;
    private final boolean onX;
    /** For each inheritance vector and individual, the founder genes that it has. */
    private final List<int[][]> descents = new ArrayList<>();

    private int founderGenes;
    private int meioses;

    EnumeratedSharing(Pedigree pedigree, boolean onX) {
        this.pedigree = pedigree;
        this.onX = onX;
        do {
            descents.add(descend(descents.size()));
        } while (descents.size() < 1 << meioses);
    }

    private int[][] descend(int vector) {
        int[][] genes = new int[pedigree.size()][];
        founderGenes = 0;
        meioses = 0;
        for (int i = 0; i < genes.length; i++) {
            int[] parents = onX && pedigree.sex(i) == Sex.MALE
                    ? new int[] {pedigree.damOf(i)}
                    : new int[] {pedigree.sireOf(i), pedigree.damOf(i)};
            genes[i] = pedigree.identicalTo(i) != i
                    ? genes[pedigree.identicalTo(i)]
                    : Arrays.stream(parents)
                            .map(parent -> parent < 0
                                    ? founderGenes++
                                    : genes[parent][genes[parent].length == 1 ? 0 : vector >> meioses++ & 1])
                            .toArray();
        }
        return genes;
    }

    /** Everyone's alleles, as their positions, at markers so many cM apart. */
    List<int[][]> drop(int markers, double[] frequencies, double apart, SplittableRandom random) {
        List<int[][]> dropped = new ArrayList<>();
        for (int vector = random.nextInt(descents.size()); dropped.size() < markers; ) {
            int[] alleles = IntStream.range(0, founderGenes)
                    .map(_gene -> Categorical.draw(frequencies, 0, frequencies.length, 1, random))
                    .toArray();
            dropped.add(carried(descents.get(vector), alleles));
            for (int bit = 0; bit < meioses; bit++) {
                vector ^= random.nextDouble() < recombination(apart) ? 1 << bit : 0;
            }
        }
        return dropped;
    }

    private static int[][] carried(int[][] descent, int[] alleles) {
        return Arrays.stream(descent)
                .map(genes ->
                        Arrays.stream(genes).map(gene -> alleles[gene]).sorted().toArray())
                .toArray(int[][]::new);
    }

    /** For each vector, the likelihood of data that give each individual's sorted alleles a likelihood. */
    double[] likelihoods(double[] frequencies, ToDoubleBiFunction<Integer, int[]> data) {
        double[] likelihoods = new double[descents.size()];
        int[] alleles = new int[founderGenes];
        for (int code = 0; code < Math.pow(frequencies.length, founderGenes); code++) {
            double prior = 1;
            for (int gene = 0, rest = code; gene < founderGenes; gene++, rest /= frequencies.length) {
                alleles[gene] = rest % frequencies.length;
                prior *= frequencies[alleles[gene]];
            }
            for (int vector = 0; vector < likelihoods.length; vector++) {
                double chance = prior;
                for (int i = 0; i < pedigree.size() && chance > 0; i++) {
                    int[] genes = descents.get(vector)[i];
                    int one = alleles[genes[0]];
                    int other = alleles[genes[genes.length - 1]];
                    chance *= data.applyAsDouble(
                            i,
                            genes.length == 1
                                    ? new int[] {one}
                                    : new int[] {Math.min(one, other), Math.max(one, other)});
                }
                likelihoods[vector] += chance;
            }
        }
        return likelihoods;
    }

    /** The joint chance of each vector at a place and of the markers so many cM to its left and right. */
    double[] between(double[] left, double toLeft, double[] right, double toRight) {
        return IntStream.range(0, left.length)
                .mapToDouble(vector -> reach(left, vector, toLeft) * reach(right, vector, toRight) / left.length)
                .toArray();
    }

    private double reach(double[] likelihoods, int vector, double distance) {
        double chance = recombination(distance);
        return IntStream.range(0, likelihoods.length)
                .mapToDouble(other -> likelihoods[other]
                        * Math.pow(chance / (1 - chance), Integer.bitCount(vector ^ other))
                        * Math.pow(1 - chance, meioses))
                .sum();
    }

    private static double recombination(double centimorgans) {
        return (1 - Math.exp(-centimorgans / 50)) / 2;
    }

    /** The kinship of two individuals, and their chances of sharing no gene and all genes. */
    double[] sharing(double[] joint, int some, int other) {
        double total = Arrays.stream(joint).sum();
        double[] sums = new double[3];
        for (int vector = 0; vector < joint.length; vector++) {
            int[] first = descents.get(vector)[some];
            int[] second = descents.get(vector)[other];
            double matches = Arrays.stream(first)
                    .mapToLong(gene ->
                            Arrays.stream(second).filter(same -> same == gene).count())
                    .sum();
            boolean all = Arrays.equals(
                    Arrays.stream(first).distinct().sorted().toArray(),
                    Arrays.stream(second).distinct().sorted().toArray());
            sums[0] += joint[vector] / total * matches / first.length / second.length;
            sums[1] += matches == 0 ? joint[vector] / total : 0;
            sums[2] += all ? joint[vector] / total : 0;
        }
        return sums;
    }
}
