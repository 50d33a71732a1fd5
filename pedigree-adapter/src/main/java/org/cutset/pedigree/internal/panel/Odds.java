package org.cutset.pedigree.internal.panel;

import java.util.Arrays;

/**
 * Products of many factors, which may pass the range of a double and come back: the odds from a sire's thousands of
 * offspring must not depend on their order. What is beyond the range is counted apart, so {@link #values} has each
 * product itself, or else a number so extreme that the rest makes no difference.
 */
final class Odds {
    /** No value within this of 1 has an excess, even just after a factor of up to 2<sup>90</sup>. */
    static final double PLAIN = 0x1p140;

    private static final double STEP = 0x1p100;
    private static final double MOST = 0x1p330;

    final double[] values;
    /** The steps that each value lacks. */
    private final int[] excess;

    Odds(int size) {
        values = new double[size];
        excess = new int[size];
    }

    /** Call this before setting the values anew. */
    void clear() {
        Arrays.fill(excess, 0);
    }

    void multiply(int index, double factor) {
        double product = values[index] * factor;
        values[index] = product < PLAIN && product > 1 / PLAIN ? product : carry(index, product);
    }

    private double carry(int index, double product) {
        if (product > MOST || (excess[index] < 0 && product > STEP / MOST)) {
            excess[index]++;
            return product / STEP;
        }
        if (product < 1 / MOST || (excess[index] > 0 && product < MOST / STEP)) {
            excess[index]--;
            return product * STEP;
        }
        return product;
    }
}
