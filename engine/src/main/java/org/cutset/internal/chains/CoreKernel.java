package org.cutset.internal.chains;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutset.internal.core.Core;
import org.cutset.internal.moves.Configuration;
import org.cutset.internal.moves.VariableFactors;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;

/**
 * Chains that move on a core. A core variable is estimated by its conditionals given the states that were kept. The
 * peeled part is never drawn for that: each factor counts the entries that were visited, and one distribute a batch
 * turns the counts into the exact conditionals of all that hangs from it.
 */
public final class CoreKernel implements NetworkKernel {
    private final Core core;
    private final VariableFactors sites;
    private final Function<SplittableRandom, int[]> starts;
    private final PreparedMove moves;
    private final Classes classes;
    private final BitSet dependsOnCore;

    /** Sorts a core's configurations into classes, whose probabilities follow those of the states in a chain's sums. */
    public interface Classes {
        Classes NONE = new Classes() {};

        default int count() {
            return 0;
        }

        default int classOf(int[] states) {
            return 0;
        }
    }

    /**
     * Describes the chains.
     *
     * @param starts gives legal configurations of the core's whole model
     */
    public CoreKernel(Core core, Function<SplittableRandom, int[]> starts, PreparedMove moves) {
        this(core, starts, moves, Classes.NONE);
    }

    public CoreKernel(Core core, Function<SplittableRandom, int[]> starts, PreparedMove moves, Classes classes) {
        this.classes = classes;
        this.core = core;
        this.starts = starts;
        this.moves = moves;

        sites = new VariableFactors(core.graph());
        dependsOnCore = core.connected();
    }

    @Override
    public ReducedNetwork model() {
        return core.model();
    }

    @Override
    public int quantities() {
        return model().stateCount() + classes.count();
    }

    @Override
    public boolean isExactAt(int variable) {
        return !dependsOnCore.get(variable);
    }

    @Override
    public Chain start(SplittableRandom random) {
        return new CoreChain(random);
    }

    @Override
    public double drawCost() {
        return moves.cost() + sites.sweepCost();
    }

    @Override
    public double flushCost() {
        return core.spreadCost();
    }

    private final class CoreChain implements Chain {
        private final SplittableRandom random;
        private final SplittableRandom peeledRandom;
        private final int[] states;
        private final Move move;
        private final Configuration counted;
        private final double[] weights = sites.newWeights();
        private final double[] conditionals =
                new double[core.offsets()[core.graph().variables()]];
        private final double[][] visits = Arrays.stream(core.graph().tables())
                .map(table -> new double[table.length])
                .toArray(double[][]::new);

        private final double[] ofClasses = new double[Math.max(1, classes.count())];

        /** The draws that {@link #counted} has been kept for, and that are not in the sums yet. */
        private long held;

        private long unflushed;
        private long kept;
        private long unchanged;

        CoreChain(SplittableRandom random) {
            this.random = random;
            peeledRandom = random.split();
            states = core.within(starts.apply(random));
            move = moves.start(ChainState.of(core.graph(), states));
            counted = new Configuration(sites, states);
        }

        @Override
        public void advance(boolean keep) {
            boolean changed = move.make(random);
            if (changed) {
                count();
                counted.load(states);
            }
            if (keep) {
                held++;
                kept++;
                unchanged += changed ? 0 : 1;
            }
        }

        @Override
        public void flush(double[] sums) {
            count();
            core.spread(conditionals, factor -> visits[factor], (double) unflushed, sums);
            System.arraycopy(ofClasses, 0, sums, model().stateCount(), classes.count());
            Arrays.fill(ofClasses, 0);
            unflushed = 0;
            Arrays.fill(conditionals, 0);
            Arrays.stream(visits).forEach(table -> Arrays.fill(table, 0));
        }

        @Override
        public void configuration(int[] whole) {
            core.extend(states, peeledRandom, whole);
        }

        @Override
        public Consumer<int[]> configurationOf(int[] variables) {
            return core.extension(states, variables, peeledRandom);
        }

        @Override
        public double rejectionRate() {
            return move.rejectionRate((double) unchanged / (double) Math.max(1, kept));
        }

        @Override
        public Optional<ImportanceWeights> weights() {
            return move.weights();
        }

        private void count() {
            if (held == 0) {
                return;
            }
            for (int f = 0; f < visits.length; f++) {
                visits[f][counted.entry(f)] += (double) held;
            }
            int[] offsets = core.offsets();
            for (int v = 0; v < states.length; v++) {
                double share = (double) held / counted.conditional(v, weights);
                for (int i = offsets[v]; i < offsets[v + 1]; i++) {
                    conditionals[i] += share * weights[i - offsets[v]];
                }
            }
            ofClasses[classes.classOf(counted.states())] += (double) held;
            unflushed += held;
            held = 0;
        }
    }
}
