package org.cutset.sampling;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How far a sampler's estimates can be trusted.
 *
 * @param draws the draws kept, in all chains together
 * @param maxMcse the largest Monte Carlo standard error of a probability
 * @param minEss the least effective sample size: the number of independent draws whose counts would be as precise
 * @param maxRhat the largest split R-hat
 * @param worst the variables that are furthest from convergence, worst first
 * @param doubts each reason why the run has not converged, in words
 * @param modes the separate modes between which the chains jumped, heaviest first; empty if they knew of only one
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
        List<String> doubts,
        List<Mode> modes) {
    /** Why a run ended. */
    public enum Ending {
        PRECISION,
        DRAWS,
        TIME_LIMIT,
        CANCELLED
    }

    /**
     * One of several explanations of the data, between which there is no easy way.
     *
     * @param weight its posterior probability
     * @param states its likeliest states of a few variables that tell the modes apart
     */
    public record Mode(double weight, double standardError, Map<String, String> states) {
        /** Copies the map, in its order. */
        public Mode {
            states = Collections.unmodifiableMap(new LinkedHashMap<>(states));
        }
    }

    /** Copies the lists. */
    public Diagnostics {
        worst = List.copyOf(worst);
        doubts = List.copyOf(doubts);
        modes = List.copyOf(modes);
    }

    /** The diagnostics of a run that knew of one mode. */
    public Diagnostics(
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
        this(draws, chains, maxMcse, minEss, maxRhat, rejectionRate, seed, ending, worst, doubts, List.of());
    }

    /** Whether there is no doubt. */
    public boolean converged() {
        return doubts.isEmpty();
    }
}
