package org.cutset.internal.moves;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cutset.internal.core.Core;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.spi.mcmc.ImportanceWeights;

/** Block Gibbs sampling on a core (Lund and Jensen 1999). A move is one turn of the {@link Blocks}. */
public final class BlockGibbs {
    private BlockGibbs() {}

    public static NetworkKernel kernel(Core core, Blocks blocks, Function<SplittableRandom, int[]> starts) {
        return new CoreKernel(
                core,
                starts,
                (random, _start) -> {
                    Blocks.Sampler sampler = blocks.newSampler();
                    return states -> {
                        sampler.draw(random, states);
                        return true;
                    };
                },
                blocks.cost());
    }

    /**
     * Spends as much work on ESIP proposals as on blocks. Proposals cross the whole distribution in one move, and
     * blocks free a chain from a state that the proposal underrates.
     */
    public static NetworkKernel withProposals(
            Core core, Blocks blocks, EsipProposal proposal, Function<SplittableRandom, int[]> starts) {
        int period = 2 + (int) (blocks.cost() / proposal.cost());
        return new CoreKernel(
                core,
                starts,
                (random, start) -> new Mixture(blocks.newSampler(), new Esip(proposal, random, start), period, random),
                proposal.cost() + blocks.cost() / period);
    }

    private static final class Mixture implements Move {
        private final Blocks.Sampler blocks;
        private final Esip esip;
        private final RandomGenerator random;
        private final int period;
        private long moves;

        Mixture(Blocks.Sampler blocks, Esip esip, int period, RandomGenerator random) {
            this.period = period;
            this.blocks = blocks;
            this.esip = esip;
            this.random = random;
        }

        @Override
        public boolean make(int[] states) {
            if (moves++ % period != 0) {
                return esip.make(states);
            }
            blocks.draw(random, states);
            esip.resume(states);
            return true;
        }

        @Override
        public Optional<ImportanceWeights> weights() {
            return esip.weights();
        }

        @Override
        public double rejectionRate(double unchanged) {
            return Math.min(1, unchanged * period / (period - 1));
        }
    }
}
