package org.cutset.spi.mcmc;

import java.util.SplittableRandom;

/** A way to sample, prepared once and shared by its chains. */
public interface Kernel {
    /** How many sums a chain's flush writes. */
    int quantities();

    /**
     * Whether the quantities are any numbers, and not probabilities. Their second half then holds the squares of the
     * first.
     */
    default boolean hasSquares() {
        return false;
    }

    /** Whether every draw gives a quantity its exact value, so that its standard error is 0. */
    default boolean isExact(int quantity) {
        return false;
    }

    /** A new chain, from a start of its own. */
    Chain start(SplittableRandom random);

    /** About how many operations a move takes. */
    double drawCost();

    /** About how many operations a flush takes. */
    double flushCost();
}
