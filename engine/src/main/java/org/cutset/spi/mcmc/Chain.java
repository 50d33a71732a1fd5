package org.cutset.spi.mcmc;

import java.util.Optional;
import java.util.function.Consumer;

/** One Markov chain. It owns its generator, and is used by one thread at a time. */
public interface Chain {
    /** Makes one move, and counts the resulting state if it is kept. */
    void advance(boolean keep);

    /** Writes each quantity's sum over the draws kept since the last call, and starts afresh. */
    void flush(double[] sums);

    /** Writes the current state of every variable, if the chain is one of a network. */
    default void configuration(int[] states) {
        throw new UnsupportedOperationException("this chain is not one of a network");
    }

    /** A way to write the current states of some variables, which may be quicker than to write all. */
    default Consumer<int[]> configurationOf(int[] variables) {
        return this::configuration;
    }

    /** The share of proposals that were rejected while draws were kept. */
    default double rejectionRate() {
        return 0;
    }

    /** What the chain's proposals say of the likelihood; empty if it makes none. */
    default Optional<ImportanceWeights> weights() {
        return Optional.empty();
    }
}
