package org.cutset.internal.propagation;

import java.util.random.RandomGenerator;

/** Chooses one of a few weights. */
public final class Categorical {
    private Categorical() {}

    /** Draws in proportion to a stretch of weights, whose sum is given. Never returns a weight of 0. */
    public static int draw(double[] weights, int from, int count, double total, RandomGenerator random) {
        double threshold = random.nextDouble() * total;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[from + i];
            if (sum > threshold) {
                return i;
            }
        }
        return mode(weights, from, count);
    }

    /** The first of the largest weights. */
    public static int mode(double[] weights, int from, int count) {
        int best = 0;
        for (int i = 1; i < count; i++) {
            best = weights[from + i] > weights[from + best] ? i : best;
        }
        return best;
    }
}
