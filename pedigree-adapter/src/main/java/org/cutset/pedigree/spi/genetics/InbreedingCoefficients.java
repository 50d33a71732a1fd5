package org.cutset.pedigree.spi.genetics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/** Computes inbreeding coefficients as Meuwissen and Luo (1992) do, or forecasts that it would take too long. */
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
    public static Optional<double[]> within(Parentage pedigree, long visits) {
        Numbering ranks = pedigree.numbered(pedigree.parentsFirst());
        int[] sires = fromOne(ranks.sires());
        int[] dams = fromOne(ranks.dams());
        InbreedingCoefficients inbreeding = new InbreedingCoefficients(sires, dams);
        return inbreeding.solve(visits)
                ? Optional.of(Arrays.stream(ranks.numbers())
                        .mapToDouble(r -> inbreeding.coefficients[r + 1])
                        .toArray())
                : Optional.empty();
    }

    private static int[] fromOne(int[] parents) {
        return IntStream.rangeClosed(0, parents.length)
                .map(r -> r == 0 ? 0 : parents[r - 1] + 1)
                .toArray();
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
        Cancellation.check();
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
            double variance = Transmission.mendelianVariance(coefficients[sires[j]], coefficients[dams[j]]);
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
