package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.internal.compile.Triangulation;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.numeric.LogProduct;
import org.cutset.spi.text.Limits;

/** A block that holds all of a graph but a conditioning set, and so can give the weight of that set's states. */
final class ConditionedBlock {
    final int[] conditioned;
    private final FactorGraph graph;
    private final int[] offsets;
    private final Block block;
    /** The factors that lie wholly in the conditioning set. */
    private final int[] outside;

    /**
     * Compiles the block.
     *
     * @param steps eliminates the free variables, and those that are ignored
     * @param ignored variables that are in no factor, and are neither drawn nor weighed
     * @param memory the most bytes for one chain
     */
    ConditionedBlock(FactorGraph graph, Triangulation steps, BitSet ignored, double memory) {
        this.graph = graph;
        offsets = graph.offsets();
        BitSet free = new BitSet();
        Arrays.stream(steps.order()).forEach(free::set);
        conditioned =
                IntStream.range(0, graph.variables()).filter(v -> !free.get(v)).toArray();
        outside = IntStream.range(0, graph.factors())
                .filter(f -> Arrays.stream(graph.scopes()[f]).noneMatch(free::get))
                .toArray();
        Block.Draft draft = new Block.Draft(graph, steps.without(ignored));
        if (draft.bytes() > memory || !draft.isAddressable()) {
            throw new LimitExceededException("a block needs " + Limits.bytes((long) draft.bytes())
                            + ", and the memory budget leaves " + Limits.bytes((long) memory))
                    .withRemedy(Remedy.of(
                            "lower %s or %s, or raise %s",
                            Setting.CUTSET.any(), Setting.CHAINS.any(), Setting.MEMORY.any()));
        }
        block = draft.build();
    }

    double cost() {
        return block.cost();
    }

    Block.Sampler newSampler(ChainState state) {
        return block.newSampler(state);
    }

    /**
     * Collects the block, and returns the logarithm of the sum of all configurations that agree on the conditioning
     * set.
     */
    double collect(Block.Sampler sampler, ChainState state) {
        sampler.collect();
        LogProduct fixed = new LogProduct();
        for (int f : outside) {
            fixed.multiply(state.tables()[f][graph.entry(graph.scopes()[f], state.states())]);
        }
        for (int i = 0; state.hasLikelihoods() && i < conditioned.length; i++) {
            fixed.multiply(state.likelihoods()[offsets[conditioned[i]] + state.states()[conditioned[i]]]);
        }
        return fixed.log() + sampler.logTotal();
    }
}
