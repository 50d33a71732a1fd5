package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    /** For each leaf, its one factor. */
    private final int[] leafFactors;
    /** For each leaf, the mean of its table over its states, once a chain has needed it. */
    private final double[][] averaged;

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
        leafFactors = new int[count];
        averaged = new double[count][];
        for (int hub : hubs) {
            for (int leaf : leavesOf[hub]) {
                leafFactors[leaf] = sites.factorsOf(leaf)[0];
                hubStrides[leaf] = sites.stridesOf(hub)[Arrays.binarySearch(sites.factorsOf(hub), leafFactors[leaf])];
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
        /**
         * For each leaf, its table with the leaf summed out. Where numbers change, the leaves of different hubs share
         * room.
         */
        private final double[][] summed = new double[hubs.length == leafFactors.length ? 0 : leafFactors.length][];

        private final boolean isFixed;

        private Sweep(ChainState state) {
            this.state = state;
            tables = state.tables().clone();
            current = new Configuration(sites, tables, state.states());
            isFixed = !state.hasLikelihoods() && state.changing().length == 0;
            Map<List<Integer>, double[]> room = new HashMap<>();
            for (int hub : hubs) {
                for (int k = 0; k < leavesOf[hub].length; k++) {
                    int leaf = leavesOf[hub][k];
                    int length = tables[leafFactors[leaf]].length;
                    summed[leaf] = isFixed
                            ? averaged(leaf)
                            : room.computeIfAbsent(List.of(k, length), _place -> new double[length]);
                }
            }
        }

        @Override
        public boolean make(RandomGenerator random) {
            catchUp();
            double[][] own = state.tables();
            for (int hub : hubs) {
                int[] leaves = leavesOf[hub];
                for (int leaf : leaves) {
                    if (!isFixed) {
                        sumOut(hub, leaf);
                    }
                    tables[leafFactors[leaf]] = summed[leaf];
                }
                redraw(hub, random);
                for (int leaf : leaves) {
                    tables[leafFactors[leaf]] = own[leafFactors[leaf]];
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

        /** Chains under fixed numbers all have the graph's own tables, so they share these. */
        private double[] averaged(int leaf) {
            synchronized (averaged) {
                if (averaged[leaf] == null) {
                    double[] table = tables[leafFactors[leaf]];
                    int stride = sites.stridesOf(leaf)[0];
                    averaged[leaf] = new double[table.length];
                    Arrays.setAll(
                            averaged[leaf],
                            entry -> mean(
                                    leaf,
                                    table,
                                    entry - entry / stride % sites.graph.sizes()[leaf] * stride));
                }
                return averaged[leaf];
            }
        }

        /** Works out just the entries that the hub's draw will read. */
        private void sumOut(int hub, int leaf) {
            int[] states = current.states();
            int at = current.entry(leafFactors[leaf]) - states[hub] * hubStrides[leaf];
            int back = states[leaf] * sites.stridesOf(leaf)[0];
            for (int h = offsets[hub]; h < offsets[hub + 1]; h++, at += hubStrides[leaf]) {
                summed[leaf][at] = mean(leaf, tables[leafFactors[leaf]], at - back);
            }
        }

        /** The mean over a leaf's states, from the entry of its first. */
        private double mean(int leaf, double[] table, int entry) {
            int stride = sites.stridesOf(leaf)[0];
            int first = offsets[leaf];
            int size = offsets[leaf + 1] - first;
            double[] likelihoods = state.likelihoods();
            if (size == 3 && likelihoods.length > 0) {
                return (table[entry] * likelihoods[first]
                                + table[entry + stride] * likelihoods[first + 1]
                                + table[entry + 2 * stride] * likelihoods[first + 2])
                        * (1.0 / 3);
            }
            double sum = 0;
            for (int s = 0; s < size; s++) {
                sum += table[entry + s * stride] * (likelihoods.length > 0 ? likelihoods[first + s] : 1);
            }
            return sum / size;
        }
    }
}
