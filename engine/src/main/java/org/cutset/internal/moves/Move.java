package org.cutset.internal.moves;

import java.util.Optional;
import org.cutset.spi.mcmc.ImportanceWeights;

/** One chain's way from a legal configuration of a core to the next, which keeps the core's distribution. */
interface Move {
    /** Changes the states, or returns false for a proposal that was rejected. */
    boolean make(int[] states);

    /** What the proposals so far say of the likelihood; empty if there are none. */
    default Optional<ImportanceWeights> weights() {
        return Optional.empty();
    }

    /** The share of rejections, given the share of moves that returned false. */
    default double rejectionRate(double unchanged) {
        return unchanged;
    }
}
