package org.cutset.sampling;

import java.util.List;

/**
 * How far a sampler's estimates can be trusted.
 *
 * @param draws the draws kept, in all chains together
 * @param maxMcse the largest Monte Carlo standard error of a probability
 * @param minEss the least effective sample size: the number of independent draws whose counts would be as precise
 * @param maxRhat the largest split R-hat
 * @param worst the variables that are furthest from convergence, worst first
 * @param doubts each reason why the run has not converged, in words
 */
public record Diagnostics(
        long draws,
        int chains,
        double maxMcse,
        double minEss,
        double maxRhat,
        double rejectionRate,
        long seed,
        Ending ending,
        List<String> worst,
        List<String> doubts) {
    /** Why a run ended. */
    public enum Ending {
        PRECISION,
        DRAWS,
        TIME_LIMIT,
        CANCELLED
    }

    /** Copies the lists. */
    public Diagnostics {
        worst = List.copyOf(worst);
        doubts = List.copyOf(doubts);
    }

    /** Whether there is no doubt. */
    public boolean converged() {
        return doubts.isEmpty();
    }
}
