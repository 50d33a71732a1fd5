package org.cutset.spi.mcmc;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a run is judged by: named groups of consecutive quantities, such as the states of each variable.
 *
 * @param offsets where each group starts, and the last ends
 * @param reported the groups that count
 * @param guide approximate values of the quantities, by which to tell that a chain is stuck
 */
public record Estimands(int[] offsets, int[] reported, IntFunction<String> names, Optional<double[]> guide) {
    /** Quantities that each stand alone. */
    public static Estimands each(int count, IntFunction<String> names) {
        return new Estimands(
                IntStream.rangeClosed(0, count).toArray(),
                IntStream.range(0, count).toArray(),
                names,
                Optional.empty());
    }

    /** The largest of a group's values. */
    double largest(double[] values, int group) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = offsets[group]; i < offsets[group + 1]; i++) {
            largest = Math.max(largest, values[i]);
        }
        return largest;
    }
}
