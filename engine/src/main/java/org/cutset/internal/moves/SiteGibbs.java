package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;
import org.cutset.spi.numeric.Categorical;

/**
 * Gibbs sampling, a variable at a time. With sire blocks (Janss et al. 1995, Theor. Appl. Genet. 91:1137-1147), a
 * variable is drawn with its <em>leaves</em> summed out, and they after it. A leaf is in one factor alone: in a
 * pedigree, it is a sire's final offspring.
 */
public final class SiteGibbs implements PreparedMove {
    private final VariableFactors sites;
    private final int[] offsets;
    private final int[][] leavesOf;
    /** The variables that are no leaves. */
    private final int[] hubs;
    /** For each leaf, the stride of its hub in its factor. */
    private final int[] hubStrides;

    /**
     * Prepares the sweep.
     *
     * @param hubOf for each variable, the one whose leaf it may be, or -1
     */
    public SiteGibbs(FactorGraph graph, IntUnaryOperator hubOf) {
        sites = new VariableFactors(graph);
        offsets = graph.offsets();
        int count = graph.variables();
        leavesOf = Incidence.group(
                IntStream.range(0, count)
                        .map(v -> sites.factorsOf(v).length == 1 && hubOf.applyAsInt(v) >= 0
                                ? hubOf.applyAsInt(v)
                                : count)
                        .toArray(),
                count + 1);
        hubs = leavesOf[count];
        hubStrides = new int[count];
        for (int hub : hubs) {
            for (int leaf : leavesOf[hub]) {
                hubStrides[leaf] =
                        sites.stridesOf(hub)[Arrays.binarySearch(sites.factorsOf(hub), sites.factorsOf(leaf)[0])];
            }
        }
    }

    /** Scalar Gibbs sampling, which has no leaves. */
    public static SiteGibbs scalar(FactorGraph graph) {
        return new SiteGibbs(graph, _variable -> -1);
    }

    /** The first parent of each childless variable, or -1, where every scope lists parents and then their child. */
    public static int[] firstParents(FactorScopes families) {
        int[] parents = new int[families.variables()];
        Arrays.fill(parents, -1);
        for (int[] scope : families.scopes()) {
            if (scope.length > 1) {
                parents[scope[scope.length - 1]] = scope[0];
            }
        }
        for (int[] scope : families.scopes()) {
            for (int i = 0; i < scope.length - 1; i++) {
                parents[scope[i]] = -1;
            }
        }
        return parents;
    }

    @Override
    public double cost() {
        return sites.sweepCost();
    }

    @Override
    public Sweep start(ChainState state) {
        return new Sweep(state);
    }

    /** One chain's move. */
    final class Sweep implements Move {
        private final ChainState state;
        private final double[][] tables;
        private final Configuration current;
        private final double[] weights = sites.newWeights();
        /** Room for the tables of one hub's leaves, with each leaf summed out. */
        private final double[][] summed = new double
                [Arrays.stream(hubs).map(hub -> leavesOf[hub].length).max().orElse(0)][0];

        private Sweep(ChainState state) {
            this.state = state;
            tables = state.tables().clone();
            current = new Configuration(sites, tables, state.states());
        }

        @Override
        public boolean make(RandomGenerator random) {
            catchUp();
            for (int hub : hubs) {
                int[] leaves = leavesOf[hub];
                for (int k = 0; k < leaves.length; k++) {
                    sumOut(hub, leaves[k], k);
                }
                redraw(hub, random);
                for (int leaf : leaves) {
                    int factor = sites.factorsOf(leaf)[0];
                    tables[factor] = state.tables()[factor];
                    redraw(leaf, random);
                }
            }
            return true;
        }

        /** Reads the chain's states, which something else may have changed. */
        void catchUp() {
            current.load(state.states());
        }

        /** The entry of a factor at the current states. */
        int entry(int factor) {
            return current.entry(factor);
        }

        /** Draws one variable given all others. */
        void redraw(int variable, RandomGenerator random) {
            int first = offsets[variable];
            int size = offsets[variable + 1] - first;
            double total = state.hasLikelihoods()
                    ? current.conditional(variable, state.likelihoods(), first, weights)
                    : current.conditional(variable, weights);
            int drawn = Categorical.draw(weights, 0, size, total, random);
            current.set(variable, drawn);
            state.states()[variable] = drawn;
            if (state.counts()) {
                double share = 1 / total;
                for (int s = 0; s < size; s++) {
                    state.conditionals()[first + s] += share * weights[s];
                }
            }
        }

        /** Puts the mean over a leaf in the place of its table, at just the entries that its hub's draw will read. */
        private void sumOut(int hub, int leaf, int slot) {
            int factor = sites.factorsOf(leaf)[0];
            double[] table = tables[factor];
            if (summed[slot].length < table.length) {
                summed[slot] = new double[table.length];
            }
            int stride = sites.stridesOf(leaf)[0];
            int first = offsets[leaf];
            int size = offsets[leaf + 1] - first;
            int at = current.entry(factor) - current.states()[hub] * hubStrides[leaf];
            double share = 1.0 / size;
            int back = current.states()[leaf] * stride;
            for (int h = offsets[hub]; h < offsets[hub + 1]; h++, at += hubStrides[leaf]) {
                double sum = 0;
                for (int s = 0; s < size; s++) {
                    sum += table[at - back + s * stride]
                            * (state.hasLikelihoods() ? state.likelihoods()[first + s] : 1);
                }
                summed[slot][at] = sum * share;
            }
            tables[factor] = summed[slot];
        }
    }
}
