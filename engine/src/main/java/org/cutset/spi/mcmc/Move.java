package org.cutset.spi.mcmc;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** One chain's way from a legal {@link ChainState} to the next, which keeps the distribution that its numbers give. */
public interface Move {
    /** Changes the states, or returns false for a proposal that was rejected. */
    boolean make(RandomGenerator random);

    /** Hears that something else has changed the states, or the numbers under which they move. */
    default void resume() {}

    /** What the proposals so far say of the likelihood; empty if there are none. */
    default Optional<ImportanceWeights> weights() {
        return Optional.empty();
    }

    /** The share of rejections, given the share of moves that returned false. */
    default double rejectionRate(double unchanged) {
        return unchanged;
    }
}
