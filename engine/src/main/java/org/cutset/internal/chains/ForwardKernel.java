package org.cutset.internal.chains;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutset.internal.problem.BarrenVariables;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.ImportanceWeights;

/** Chains on the informative part of a model, after some of whose draws the {@link BarrenVariables} are drawn. */
public final class ForwardKernel implements NetworkKernel {
    /** Successive draws are alike, but a run of fixed length must still give the barren a fair share of them. */
    private static final int LONGEST_PERIOD = 4;

    /** About so many successive draws of a chain are worth one that is independent. */
    private static final double ALIKE = 4;

    private final NetworkKernel informative;
    private final BarrenVariables barren;
    private final int period;

    private ForwardKernel(NetworkKernel informative, BarrenVariables barren, int period) {
        this.informative = informative;
        this.barren = barren;
        this.period = period;
    }

    /**
     * Extends a share of a Markov chain's draws. If both parts add alike to the error, the best period is the square
     * root of the ratio of their costs, times {@link #ALIKE} under the root.
     */
    public static NetworkKernel ofChain(NetworkKernel informative, BarrenVariables barren) {
        return new ForwardKernel(informative, barren, (int)
                Math.max(1, Math.min(LONGEST_PERIOD, Math.sqrt(ALIKE * cost(barren) / informative.drawCost()))));
    }

    /** Extends every one of some independent draws. */
    public static NetworkKernel ofDraws(NetworkKernel informative, BarrenVariables barren) {
        return new ForwardKernel(informative, barren, 1);
    }

    /** The operations of one forward draw, for which the peeled part must be drawn first. */
    private static double cost(BarrenVariables barren) {
        boolean[] included = barren.informative().included();
        return barren.uncertain().length == 0
                ? 0
                : barren.cost()
                        + 30.0
                                * IntStream.range(0, included.length)
                                        .filter(v -> included[v])
                                        .count();
    }

    @Override
    public ReducedNetwork model() {
        return barren.whole();
    }

    @Override
    public int quantities() {
        return informative.quantities();
    }

    @Override
    public boolean isExactAt(int variable) {
        return barren.informative().included()[variable]
                ? informative.isExactAt(variable)
                : NetworkKernel.super.isExactAt(variable);
    }

    @Override
    public double drawCost() {
        return informative.drawCost() + cost(barren) / period;
    }

    @Override
    public double flushCost() {
        return informative.flushCost();
    }

    @Override
    public Chain start(SplittableRandom random) {
        return new ForwardChain(informative.start(random), random.split());
    }

    private final class ForwardChain implements Chain {
        private final Chain chain;
        private final SplittableRandom random;
        private final int[] states = new int[model().graph().variables()];
        private final double[] conditionals = new double[model().stateCount()];
        private final Consumer<int[]> parents;
        private long kept;
        private long extended;

        ForwardChain(Chain chain, SplittableRandom random) {
            this.chain = chain;
            this.random = random;
            parents = chain.configurationOf(barren.informativeParents());
        }

        @Override
        public void advance(boolean keep) {
            chain.advance(keep);
            if (keep && kept++ % period == 0 && barren.uncertain().length > 0) {
                parents.accept(states);
                barren.addConditionals(states, random, conditionals);
                extended++;
            }
        }

        @Override
        public void flush(double[] sums) {
            chain.flush(sums);
            barren.addCertainties(extended, conditionals);
            int[] offsets = model().offsets();
            double weight = (double) kept / (double) Math.max(1, extended);
            for (int v = 0; v < states.length; v++) {
                if (!barren.informative().included()[v]) {
                    for (int i = offsets[v]; i < offsets[v + 1]; i++) {
                        sums[i] = offsets[v + 1] - offsets[v] == 1 ? (double) kept : weight * conditionals[i];
                    }
                }
            }
            Arrays.fill(conditionals, 0);
            kept = 0;
            extended = 0;
        }

        @Override
        public void configuration(int[] whole) {
            chain.configuration(whole);
            barren.draw(whole, random);
        }

        @Override
        public double rejectionRate() {
            return chain.rejectionRate();
        }

        @Override
        public Optional<ImportanceWeights> weights() {
            return chain.weights();
        }
    }
}
