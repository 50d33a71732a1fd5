package org.cutset.spi.numeric;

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

    /** Turns a stretch of logarithms into weights whose largest is 1, and returns the logarithm that it took out. */
    public static double exponentiate(double[] logs, int from, int count) {
        double most = logs[from + mode(logs, from, count)];
        for (int i = from; i < from + count; i++) {
            logs[i] = logs[i] == Double.NEGATIVE_INFINITY ? 0 : logs[i] == most ? 1 : Math.exp(logs[i] - most);
        }
        return most;
    }

    /** The sum of the first weights. */
    public static double total(double[] weights, int count) {
        return Vectors.sum(weights, 0, count);
    }
}
