package org.cutset.spi.mcmc;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stuck chain can have a perfect sample size (Fernández et al. 2001, Table VII), so only a second opinion shows it.
 */
final class StuckChains {
    /**
     * Iterative peeling is seldom off by this much about a state that a sound chain finds fixed or all but impossible.
     */
    private static final double NOTICEABLE = 0.02;

    private static final double UNVISITED = 1e-3;
    private static final double STILL = 1e-9;

    private StuckChains() {}

    /** The variables of which the guide expects a state that the chains never or always held. */
    static int[] find(Estimands estimands, Summary summary) {
        return estimands
                .guide()
                .map(guide -> Arrays.stream(estimands.reported())
                        .filter(v -> isStuck(estimands, summary, v, guide))
                        .toArray())
                .orElse(new int[0]);
    }

    private static boolean isStuck(Estimands estimands, Summary summary, int variable, double[] guide) {
        boolean isStill = estimands.largest(summary.errors, variable) < STILL;
        return IntStream.range(estimands.offsets()[variable], estimands.offsets()[variable + 1])
                .anyMatch(i -> Math.abs(guide[i] - summary.means[i]) > NOTICEABLE
                        && (summary.means[i] < UNVISITED * guide[i] || isStill));
    }
}
