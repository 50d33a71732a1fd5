package org.cutset.spi.mcmc;

import org.cutset.spi.graph.FactorGraph;

/**
 * Where one chain stands on a factor graph, and the numbers under which it moves. Between moves the owner may change
 * the states, the likelihoods, and the entries of the changing tables. No number may be above 1.
 *
 * @param states a legal state for each variable; the array may be longer
 * @param tables a table for each factor, which is the graph's own unless it is changing
 * @param changing the factors whose tables may be rewritten, in ascending order
 * @param likelihoods a weight for each state of each variable; empty if there are none
 * @param conditionals unless it is empty, the distribution from which each variable is drawn is added here
 */
public record ChainState(int[] states, double[][] tables, int[] changing, double[] likelihoods, double[] conditionals) {
    /** A chain under a graph's own tables, which counts nothing. */
    public static ChainState of(FactorGraph graph, int[] states) {
        return new ChainState(states, graph.tables(), new int[0], new double[0], new double[0]);
    }

    public ChainState withLikelihoods(double[] weights) {
        return new ChainState(states, tables, changing, weights, conditionals);
    }

    public ChainState countingIn(double[] sums) {
        return new ChainState(states, tables, changing, likelihoods, sums);
    }

    /**
     * The states, for a move that knows only the numbers for which it was prepared, and counts nothing. Between such
     * moves the owner must leave the states alone too.
     *
     * @throws IllegalArgumentException if the move would ignore a part of this chain
     */
    public int[] statesUnderFixedNumbers() {
        if (changing.length > 0 || hasLikelihoods() || counts()) {
            throw new IllegalArgumentException("this move takes no changing tables, likelihoods or conditionals");
        }
        return states;
    }

    public boolean hasLikelihoods() {
        return likelihoods.length > 0;
    }

    public boolean counts() {
        return conditionals.length > 0;
    }
}
