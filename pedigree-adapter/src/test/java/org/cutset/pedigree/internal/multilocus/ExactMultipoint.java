package org.cutset.pedigree.internal.multilocus;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutset.pedigree.internal.calls.Calls;

/** Exact dosages of a small family, by a chain over its inheritance vectors (Lander and Green 1987). */
final class ExactMultipoint {
    private final Family family;
    private final double frequency;
    /** The gametes that come from a parent with two copies, and those that come from the population. */
    private final int[] meioses;

    private final int[] sources;

    private ExactMultipoint(Family family, double frequency) {
        this.family = family;
        this.frequency = frequency;
        int[] gametes = IntStream.range(0, 2 * family.size())
                .filter(gamete -> gamete % 2 == 1 || !family.males().get(gamete / 2))
                .toArray();
        meioses = Arrays.stream(gametes)
                .filter(gamete ->
                        family.parentOf(gamete) >= 0 && !family.males().get(family.parentOf(gamete)))
                .toArray();
        sources = Arrays.stream(gametes)
                .filter(gamete -> family.parentOf(gamete) < 0)
                .toArray();
    }

    /** By marker, and then by individual. */
    static double[][] dosages(Family family, double frequency) {
        return new ExactMultipoint(family, frequency).solve();
    }

    private double[][] solve() {
        int size = family.size();
        int vectors = 1 << meioses.length;
        // For each marker and vector: each individual's copies, summed by likelihood, and then the likelihood.
        double[][][] sums = new double[family.markers()][vectors][size + 1];
        for (int vector = 0; vector < vectors; vector++) {
            for (int alleles = 0; alleles < 1 << sources.length; alleles++) {
                add(vector, alleles, sums);
            }
        }
        double[][] forward = pass(sums, m -> m);
        double[][] backward = pass(sums, m -> sums.length - 1 - m);
        double[][] dosages = new double[sums.length][];
        for (int m = 0; m < sums.length; m++) {
            double[] totals = new double[size + 1];
            for (int vector = 0; vector < vectors; vector++) {
                for (int i = 0; i <= size; i++) {
                    totals[i] += forward[m][vector] * backward[m][vector] * sums[m][vector][i];
                }
            }
            dosages[m] = Arrays.stream(totals, 0, size)
                    .map(sum -> sum / totals[size])
                    .toArray();
        }
        return dosages;
    }

    private void add(int vector, int alleles, double[][][] sums) {
        int[] copies = copies(vector, alleles);
        int counted = Integer.bitCount(alleles);
        double prior = Math.pow(frequency, counted) * Math.pow(1 - frequency, sources.length - counted);
        for (int m = 0; m < sums.length; m++) {
            double weight = prior;
            for (int i = 0; i < copies.length; i++) {
                int call = family.calls()[i][m];
                weight *= call == Calls.MISSING ? 1 : call == copies[i] ? 1 - Family.ERROR_RATE : Family.ERROR_RATE / 2;
            }
            for (int i = 0; i <= copies.length; i++) {
                sums[m][vector][i] += i < copies.length ? weight * copies[i] : weight;
            }
        }
    }

    private int[] copies(int vector, int alleles) {
        int[] own = new int[2 * family.size()];
        for (int gamete = 0; gamete < own.length; gamete++) {
            int source = Arrays.binarySearch(sources, gamete);
            int meiosis = Arrays.binarySearch(meioses, gamete);
            int parent = family.parentOf(gamete);
            if (source >= 0) {
                own[gamete] = alleles >> source & 1;
            } else if (parent >= 0) {
                own[gamete] = own[2 * parent + (meiosis < 0 ? 1 : vector >> meiosis & 1)];
            }
        }
        return IntStream.range(0, family.size())
                .map(i -> own[2 * i + 1] + own[family.males().get(i) ? 2 * i + 1 : 2 * i])
                .toArray();
    }

    /** Each marker's weights of the vectors, from the markers that come before it in this order. */
    private double[][] pass(double[][][] sums, IntUnaryOperator order) {
        double[][] weights = new double[sums.length][];
        double[] next = new double[1 << meioses.length];
        Arrays.fill(next, 1);
        for (int k = 0; k < sums.length; k++) {
            int m = order.applyAsInt(k);
            double total = Arrays.stream(next).sum();
            weights[m] = Arrays.stream(next).map(weight -> weight / total).toArray();
            Arrays.setAll(next, vector -> weights[m][vector] * sums[m][vector][family.size()]);
            for (int bit = 1; bit < next.length; bit *= 2) {
                double[] last = next.clone();
                double crosses = family.recombination();
                int flip = bit;
                Arrays.setAll(next, vector -> (1 - crosses) * last[vector] + crosses * last[vector ^ flip]);
            }
        }
        return weights;
    }
}
