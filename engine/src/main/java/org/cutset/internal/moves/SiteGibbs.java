package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.numeric.Categorical;

/**
 * Gibbs sampling of a whole model, a variable at a time. With sire blocks (Janss et al. 1995, Theor. Appl. Genet.
 * 91:1137-1147), a variable is drawn with its <em>leaves</em> summed out, and they after it. Its leaves are the
 * childless variables whose first parent it is: in a pedigree, a sire's final offspring.
 */
public final class SiteGibbs implements NetworkKernel {
    private final Core whole;
    private final VariableFactors sites;
    private final Function<SplittableRandom, int[]> starts;
    private final int[][] leavesOf;

    /** The variables that are no leaves. */
    private final int[] hubs;

    /** The tables, with each leaf's averaged over the leaf. */
    private final double[][] summed;

    public SiteGibbs(Core whole, boolean sireBlocks, Function<SplittableRandom, int[]> starts) {
        this.whole = whole;
        this.starts = starts;
        FactorGraph graph = whole.graph();
        sites = new VariableFactors(graph);
        int count = graph.variables();
        int[] hubOf = new int[count];
        Arrays.fill(hubOf, count);
        summed = graph.tables().clone();
        if (sireBlocks) {
            findLeaves(hubOf);
        }
        leavesOf = Incidence.group(hubOf, count + 1);
        hubs = leavesOf[count];
    }

    @Override
    public ReducedNetwork model() {
        return whole.model();
    }

    @Override
    public double drawCost() {
        return sites.sweepCost();
    }

    @Override
    public double flushCost() {
        return whole.spreadCost();
    }

    @Override
    public Chain start(SplittableRandom random) {
        return new Sweeper(random);
    }

    private void findLeaves(int[] hubOf) {
        NetworkGraph source = whole.model().source();
        int[] numberOf = new int[source.graph().variables()];
        Arrays.fill(numberOf, -1);
        IntStream.range(0, hubOf.length).forEach(v -> numberOf[whole.members()[v]] = v);
        boolean[] isParent = new boolean[numberOf.length];
        for (int[] scope : source.graph().scopes()) {
            Arrays.stream(scope, 0, Math.max(0, scope.length - 1)).forEach(v -> isParent[v] = true);
        }
        for (int[] scope : source.graph().scopes()) {
            int leaf = scope.length < 2 || isParent[scope[scope.length - 1]] ? -1 : numberOf[scope[scope.length - 1]];
            if (leaf >= 0 && numberOf[scope[0]] >= 0 && sites.factorsOf(leaf).length == 1) {
                hubOf[leaf] = numberOf[scope[0]];
                int factor = sites.factorsOf(leaf)[0];
                summed[factor] = averagedOver(
                        summed[factor], sites.stridesOf(leaf)[0], whole.graph().sizes()[leaf]);
            }
        }
    }

    private static double[] averagedOver(double[] table, int stride, int size) {
        double[] means = new double[table.length];
        for (int entry = 0; entry < table.length; entry++) {
            int first = entry - entry / stride % size * stride;
            for (int state = 0; state < size; state++) {
                means[entry] += table[first + state * stride] / size;
            }
        }
        return means;
    }

    private final class Sweeper implements Chain {
        private final SplittableRandom random;
        private final Configuration current;
        private final double[][] tables = whole.graph().tables().clone();
        private final double[] weights = sites.newWeights();
        private final double[] conditionals =
                new double[whole.offsets()[whole.graph().variables()]];
        private long kept;

        Sweeper(SplittableRandom random) {
            this.random = random;
            current = new Configuration(sites, tables, whole.within(starts.apply(random)));
        }

        @Override
        public void advance(boolean keep) {
            for (int hub : hubs) {
                int[] leaves = leavesOf[hub];
                use(summed, leaves);
                redraw(hub, keep);
                use(whole.graph().tables(), leaves);
                for (int leaf : leaves) {
                    redraw(leaf, keep);
                }
            }
            kept += keep ? 1 : 0;
        }

        @Override
        public void flush(double[] sums) {
            whole.spread(
                    conditionals,
                    _factor -> {
                        throw new IllegalStateException("nothing hangs from an unpeeled core");
                    },
                    (double) kept,
                    sums);
            kept = 0;
            Arrays.fill(conditionals, 0);
        }

        @Override
        public void configuration(int[] states) {
            whole.extend(current.states(), random, states);
        }

        private void use(double[][] version, int[] leaves) {
            for (int leaf : leaves) {
                int factor = sites.factorsOf(leaf)[0];
                tables[factor] = version[factor];
            }
        }

        private void redraw(int variable, boolean keep) {
            int first = whole.offsets()[variable];
            int size = whole.offsets()[variable + 1] - first;
            double total = current.conditional(variable, weights);
            current.set(variable, Categorical.draw(weights, 0, size, total, random));
            double share = keep ? 1 / total : 0;
            for (int state = 0; state < size; state++) {
                conditionals[first + state] += share * weights[state];
            }
        }
    }
}
