package org.cutset.solve;

import java.util.List;

/**
 * The blocks in which {@link Method#BLOCKS} would sample.
 *
 * @param variables the variables that the data leave uncertain
 * @param core those of them that cannot be peeled
 */
public record Blocking(int variables, int core, List<Part> blocks) {
    /**
     * One block.
     *
     * @param free how many of the core's variables it draws
     * @param share the share of the uncertain variables that it draws or has summed out
     */
    public record Part(int free, double share, int largestCutset) {}

    /** Copies the list. */
    public Blocking {
        blocks = List.copyOf(blocks);
    }
}
