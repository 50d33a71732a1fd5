package org.cutset.pedigree.internal.descent;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.graph.IntList;

/** Computes {@link org.cutset.pedigree.Inbreeding}, or forecasts that it would take too long. */
public final class InbreedingCoefficients {
    private static final int SAMPLED = 64;

    /** Parents by rank, where parents come first and 0 stands for an unknown one. */
    private final int[] sires;

    private final int[] dams;
    private final double[] coefficients;
    private final double[] contribution;
    private final double[] relationship;
    private final BitSet ancestors = new BitSet();
    private final IntList traced = new IntList();
    private long work;

    private InbreedingCoefficients(int[] sires, int[] dams) {
        this.sires = sires;
        this.dams = dams;
        coefficients = new double[sires.length];
        // With this value for an unknown parent, one formula gives every Mendelian variance.
        coefficients[0] = -1;
        contribution = new double[sires.length];
        relationship = new double[sires.length];
    }

    /**
     * Each individual's coefficient, by position; empty if it is forecast to take more than so many visits to
     * ancestors.
     */
    public static Optional<double[]> within(Pedigree pedigree, long visits) {
        int[] order = pedigree.parentsFirst();
        int[] rank = new int[order.length + 1];
        int[] sires = new int[rank.length];
        int[] dams = new int[rank.length];
        for (int r = 1; r < rank.length; r++) {
            rank[order[r - 1] + 1] = r;
            sires[r] = rank[pedigree.sireOf(order[r - 1]) + 1];
            dams[r] = rank[pedigree.damOf(order[r - 1]) + 1];
        }
        InbreedingCoefficients inbreeding = new InbreedingCoefficients(sires, dams);
        return inbreeding.solve(visits)
                ? Optional.of(Arrays.stream(rank, 1, rank.length)
                        .mapToDouble(r -> inbreeding.coefficients[r])
                        .toArray())
                : Optional.empty();
    }

    private boolean solve(long visits) {
        // Each sire's offspring with a known dam, as linked lists.
        int[] first = new int[sires.length];
        int[] next = new int[sires.length];
        for (int child = 1; child < sires.length; child++) {
            if (dams[child] > 0) {
                next[child] = first[sires[child]];
                first[sires[child]] = child;
            }
        }
        int[] breeders =
                IntStream.range(1, sires.length).filter(sire -> first[sire] > 0).toArray();
        // A sample forecasts the work. What it computes is provisional, and overwritten in order below.
        int stride = breeders.length / SAMPLED + 1;
        for (int i = stride / 2; i < breeders.length && stride > 1; i += stride) {
            solveOffspring(breeders[i], first[breeders[i]], next);
        }
        if (work * stride > visits) {
            return false;
        }
        Arrays.stream(breeders).forEach(sire -> solveOffspring(sire, first[sire], next));
        return true;
    }

    private void solveOffspring(int sire, int firstChild, int[] next) {
        ancestors.set(sire);
        for (int child = firstChild; child > 0; child = next[child]) {
            ancestors.set(dams[child]);
        }
        contribution[sire] = 1;
        traced.clear();
        for (int j = ancestors.length() - 1; j > 0; j = ancestors.previousSetBit(j - 1)) {
            traced.add(j);
            ancestors.set(sires[j]);
            ancestors.set(dams[j]);
            contribution[sires[j]] += contribution[j] / 2;
            contribution[dams[j]] += contribution[j] / 2;
        }
        for (int i = traced.size() - 1; i >= 0; i--) {
            int j = traced.get(i);
            double variance = 0.5 - (coefficients[sires[j]] + coefficients[dams[j]]) / 4;
            relationship[j] = contribution[j] * variance + (relationship[sires[j]] + relationship[dams[j]]) / 2;
            contribution[j] = 0;
        }
        for (int child = firstChild; child > 0; child = next[child]) {
            coefficients[child] = relationship[dams[child]] / 2;
        }
        work += traced.size() + ancestors.length() / 512;
        ancestors.clear();
    }
}
