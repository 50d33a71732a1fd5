package org.cutset.spi.mcmc;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the variables in which chains have stayed away from a state that a guide expects.
 *
 * @param guide approximate values of the quantities
 */
public record StuckChains(Estimands estimands, double[] guide) implements SecondOpinion {
    /**
     * Iterative peeling is seldom off by this much about a state that a sound chain finds fixed or all but impossible.
     */
    private static final double NOTICEABLE = 0.02;

    private static final double UNVISITED = 1e-3;

    @Override
    public int[] stuck(Summary summary) {
        return Arrays.stream(estimands.judged())
                .filter(v -> isStuck(summary, v))
                .toArray();
    }

    private boolean isStuck(Summary summary, int variable) {
        boolean isStill = estimands.largest(summary.errors, variable) <= summary.leastError();
        return IntStream.range(estimands.offsets()[variable], estimands.offsets()[variable + 1])
                .anyMatch(i -> Math.abs(guide[i] - summary.means[i]) > NOTICEABLE
                        && (summary.means[i] < UNVISITED * guide[i] || isStill));
    }
}
