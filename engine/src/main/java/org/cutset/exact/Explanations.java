package org.cutset.exact;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.spi.text.Brief;

/**
 * The most probable configurations.
 *
 * @param best at least one, with the most probable first
 * @param slices the number of slices in which the tree was run; 1 if it was run whole
 * @param compileTime the part of the time that went into compiling
 */
public record Explanations(List<Explanation> best, long slices, Duration compileTime) {
    /** Copies the list. */
    public Explanations {
        best = List.copyOf(best);
    }

    @Override
    public String toString() {
        return Brief.list(
                IntStream.range(0, best.size()).mapToObj(rank -> (rank + 1) + ". " + best.get(rank)),
                best.size(),
                "\n");
    }
}
