package org.cutset.internal.moves;

import java.util.List;
import java.util.random.RandomGenerator;
import org.cutset.LimitExceededException;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.text.Limits;

/** The blocks of a graph, and the turns in which they are drawn: one large block, and a share of the small ones. */
public final class Blocks {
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
         * The widest blocks within the width whose workspace fits the memory.
         *
         * @throws LimitExceededException if none do
         */
        public static Draft within(FactorGraph graph, CutsetLimit width, double[] doubts, double memory) {
            CutsetLimit tried = width;
            while (true) {
                Draft draft = of(graph, ConditioningSets.of(graph, tried, doubts));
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
                tried = new CutsetLimit(Math.max(1, widest - (bytes > 4 * memory ? 2 : 1)), width.entries());
            }
        }

        public Blocks build() {
            return new Blocks(blocks.stream().map(Block.Draft::build).toList(), choice.large());
        }
    }

    private Blocks(List<Block> blocks, int turns) {
        this.blocks = blocks;
        this.turns = turns;
    }

    /** About how many operations a turn takes. */
    public double cost() {
        return blocks.stream().mapToDouble(Block::cost).sum() / turns;
    }

    /** A workspace for one chain. */
    public Sampler newSampler() {
        return new Sampler();
    }

    /** Draws the blocks in turn. */
    public final class Sampler {
        private final Block.Sampler[] samplers =
                blocks.stream().map(Block::newSampler).toArray(Block.Sampler[]::new);
        private int turn;

        /** As {@link #draw}, under new likelihoods for all states of the graph. */
        public void draw(RandomGenerator random, int[] states, double[] likelihoods, int[] offsets) {
            for (int b = turn; b < samplers.length; b += turns) {
                samplers[b].setLikelihoods(likelihoods, offsets);
            }
            draw(random, states);
        }

        /** Takes the next turn, on a legal configuration of the graph. */
        public void draw(RandomGenerator random, int[] states) {
            for (int b = turn; b < samplers.length; b += turns) {
                samplers[b].draw(random, states);
            }
            turn = (turn + 1) % turns;
        }
    }
}
