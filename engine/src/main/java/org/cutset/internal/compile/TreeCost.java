package org.cutset.internal.compile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The size of a junction tree, summed as its cliques are found. It cannot overflow. */
public final class TreeCost {
    private static final MathContext DIGITS = MathContext.DECIMAL64;
    private static final double LARGEST_EXACT = 1e15;

    private final Sum entries = new Sum();
    private final Sum messageEntries = new Sum();
    private int cliques;
    private int largestCutset;
    private boolean complete = true;

    TreeCost() {}

    public int cliques() {
        return cliques;
    }

    public int largestCutset() {
        return largestCutset;
    }

    /** The entries of all maximal cliques: exact to 15 digits. */
    public BigDecimal entries() {
        return entries.value();
    }

    /** The entries of all messages, which are what is stored. */
    public BigDecimal messageEntries() {
        return messageEntries.value();
    }

    /** False if the graph was too tangled to measure to the end, so that the figures are lower bounds. */
    public boolean isComplete() {
        return complete;
    }

    void markIncomplete() {
        complete = false;
    }

    void addStep(int[] sizes, int vertex, int[] cutset, boolean maximal) {
        double message = 1;
        for (int v : cutset) {
            message *= sizes[v];
        }
        if (message * sizes[vertex] > LARGEST_EXACT) {
            addHugeStep(
                    cutset.length,
                    Arrays.stream(cutset).mapToDouble(v -> Math.log10(sizes[v])).sum(),
                    sizes[vertex],
                    maximal);
            return;
        }
        count(cutset.length, maximal);
        messageEntries.small += message;
        entries.small += maximal ? message * sizes[vertex] : 0;
    }

    void addHugeStep(int cutset, double log10Message, int size, boolean maximal) {
        count(cutset, maximal);
        int exponent = (int) log10Message;
        BigDecimal message =
                BigDecimal.valueOf(Math.pow(10, log10Message - exponent)).scaleByPowerOfTen(exponent);
        messageEntries.huge = messageEntries.huge.add(message, DIGITS);
        if (maximal) {
            entries.huge = entries.huge.add(message.multiply(BigDecimal.valueOf(size)), DIGITS);
        }
    }

    private void count(int cutset, boolean maximal) {
        largestCutset = Math.max(largestCutset, cutset);
        cliques += maximal ? 1 : 0;
    }

    /** A sum whose ordinary terms stay in a double. */
    private static final class Sum {
        private double small;
        private BigDecimal huge = BigDecimal.ZERO;

        BigDecimal value() {
            return huge.add(new BigDecimal(small), DIGITS);
        }
    }
}
