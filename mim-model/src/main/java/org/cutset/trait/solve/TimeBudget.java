package org.cutset.trait.solve;

import org.cutset.sampling.Effort;
import org.cutset.trait.MixedModel;
import org.cutset.trait.internal.sampling.MixedKernel;

/**
 * Shares a mixed model's time limit between the set-up, the burn-in, the draws and the summaries. It goes by sizes, at
 * the speed of one slow core, and never by the clock or the threads, so that a seed always leads to the same choices.
 */
record TimeBudget(MixedModel model, Effort effort) {
    /** Seconds for each individual, to search for blocks and for an order of the equations. */
    private static final double SEARCHES = 4e-5;
    /** The same, to start from iterative peeling if some are typed. */
    private static final double TYPED_START = 1e-4;
    /** The same, to summarize it. */
    private static final double MERIT = 3e-6;
    /** Seconds for each draw of each parameter, to rank them. */
    private static final double RANKING = 1e-6;
    /** So many draws of each chain may pass before the runner looks at the clock. */
    private static final int UNWATCHED_DRAWS = 8;

    /** Whether the whole set-up would take over a quarter of the time. */
    boolean isTight() {
        return model.pedigree().size() * (SEARCHES + (model.genotypes().isEmpty() ? 0 : TYPED_START))
                > effort.seconds() / 4;
    }

    /** The usual burn-in of each chain, or as much of it as takes a third of the time. */
    long burnIn(long usual, MixedKernel kernel) {
        return (long) Math.min((double) usual, effort.seconds() / 3 / (effort.chains() * kernel.secondsPerRound()));
    }

    /** How many nanoseconds before the limit to stop the chains, if they have so many numbers to rank by then. */
    long reserve(MixedKernel kernel, double ranked) {
        double seconds = UNWATCHED_DRAWS * effort.chains() * kernel.secondsPerRound()
                + MERIT * model.pedigree().size()
                + RANKING * ranked;
        return (long) (1e9 * Math.min(seconds, effort.seconds() / 2));
    }
}
