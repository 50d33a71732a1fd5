package org.cutset.internal.moves;

import java.util.List;
import java.util.random.RandomGenerator;
import org.cutset.LimitExceededException;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;
import org.cutset.spi.text.Limits;

/**
 * Block Gibbs sampling (Lund and Jensen 1999, Genet. Sel. Evol. 31:3-24), in blocks that between them free every
 * factor. A move draws one large block, and a share of the small ones.
 */
public final class BlockGibbs implements PreparedMove {
    private final List<Block> blocks;
    private final int turns;

    /** Blocks that know their size, but have allocated nothing of that size yet. */
    public record Draft(ConditioningSets choice, List<Block.Draft> blocks) {
        /** The same choice of blocks for another graph with the same variables and neighbours. */
        public static Draft of(FactorGraph graph, ConditioningSets choice) {
            return new Draft(
                    choice,
                    choice.blocks().stream()
                            .map(steps -> new Block.Draft(graph, steps))
                            .toList());
        }

        /**
         * The widest blocks within the limit whose workspace fits the memory.
         *
         * @throws LimitExceededException if none do
         */
        public static Draft within(FactorGraph graph, CutsetLimit limit, double[] uncertainties, double memory) {
            CutsetLimit tried = limit;
            while (true) {
                Draft draft = of(graph, ConditioningSets.of(graph, tried, uncertainties));
                double bytes =
                        draft.blocks.stream().mapToDouble(Block.Draft::bytes).sum();
                int widest = Math.min(
                        tried.variables(),
                        draft.blocks.stream()
                                .mapToInt(Block.Draft::largestCutset)
                                .max()
                                .orElse(0));
                if (bytes <= memory) {
                    return draft;
                }
                if (widest <= 1) {
                    throw new LimitExceededException("the narrowest blocks need " + Limits.bytes((long) bytes)
                            + " for each chain, and the memory budget leaves " + Limits.bytes((long) memory));
                }
                tried = new CutsetLimit(Math.max(1, widest - (bytes > 4 * memory ? 2 : 1)), limit.entries());
            }
        }

        public BlockGibbs build() {
            return new BlockGibbs(blocks.stream().map(Block.Draft::build).toList(), choice.large());
        }
    }

    private BlockGibbs(List<Block> blocks, int turns) {
        this.blocks = blocks;
        this.turns = turns;
    }

    @Override
    public double cost() {
        return blocks.stream().mapToDouble(Block::cost).sum() / turns;
    }

    @Override
    public Move start(ChainState state) {
        Block.Sampler[] samplers =
                blocks.stream().map(block -> block.newSampler(state)).toArray(Block.Sampler[]::new);
        return new Move() {
            private int turn;

            @Override
            public boolean make(RandomGenerator random) {
                for (int b = turn; b < samplers.length; b += turns) {
                    samplers[b].bind();
                    samplers[b].collect();
                    samplers[b].draw(random);
                }
                turn = (turn + 1) % turns;
                return true;
            }
        };
    }
}
