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
}
